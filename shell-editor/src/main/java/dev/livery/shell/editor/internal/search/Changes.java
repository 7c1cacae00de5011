package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.search.FileReplace.Chosen;
import dev.livery.shell.editor.internal.search.FileSearch.Found;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The changes of a preview, each as its old and its new line, and which of them the user has left out. */
final class Changes {
    private static final String LEFT_OUT = "Left out";
    private static final String LEFT_OUT_ICON = "window-close";

    private final List<Chosen> files = new ArrayList<>();

    Changes(List<Found> found) {
        for (Found file : found) {
            BitSet all = new BitSet();
            all.set(0, file.hits().size());
            files.add(new Chosen(file, all));
        }
    }

    List<Chosen> chosen() {
        return files.stream().filter(file -> !file.hits().isEmpty()).toList();
    }

    int count() {
        return files.stream().mapToInt(file -> file.hits().cardinality()).sum();
    }

    /** A row's id is the number of its file, and for a change also its number there and "old" or "new". */
    Element list(Runnable changed) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            BitSet chosen = files.get(index).hits();
            Found file = files.get(index).file();
            String share = Counts.number(chosen.cardinality()) + " of "
                    + Counts.number(file.hits().size());
            rows.add(Row.of(Integer.toString(index), file.source().title())
                    .withIcon(chosen.isEmpty() ? LEFT_OUT_ICON : "status-check")
                    .withDetail(chosen.isEmpty() ? LEFT_OUT : share));
            for (int number = 0; number < file.hits().size(); number++) {
                Hit hit = file.hits().get(number);
                boolean isChosen = chosen.get(number);
                String id = index + ":" + number;
                rows.add(Row.of(id + ":old", hit.around(hit.matched()))
                        .withIcon(isChosen ? "action-remove" : LEFT_OUT_ICON)
                        .withDetail(hit.line())
                        .inTree(1, Row.Expansion.NONE));
                rows.add(Row.of(id + ":new", isChosen ? hit.around(hit.replacement()) : LEFT_OUT)
                        .withIcon(isChosen ? "action-add" : LEFT_OUT_ICON)
                        .withDetail(isChosen ? "new" : "")
                        .inTree(1, Row.Expansion.NONE));
            }
        }
        return Ui.rows("Changes", rows, row -> {
                    toggle(row);
                    changed.run();
                })
                .withMarks(this::marks);
    }

    private List<Span> marks(Row row) {
        String[] id = row.id().split(":", -1);
        Chosen file = files.get(Integer.parseInt(id[0]));
        if (id.length == 1 || !file.hits().get(Integer.parseInt(id[1]))) {
            return List.of();
        }
        Hit hit = file.file().hits().get(Integer.parseInt(id[1]));
        return hit.marks(id[2].equals("old") ? hit.matched() : hit.replacement());
    }

    private void toggle(Row row) {
        String[] id = row.id().split(":", -1);
        Chosen file = files.get(Integer.parseInt(id[0]));
        if (id.length == 1) {
            file.hits().set(0, file.file().hits().size(), file.hits().isEmpty());
        } else {
            file.hits().flip(Integer.parseInt(id[1]));
        }
    }
}
