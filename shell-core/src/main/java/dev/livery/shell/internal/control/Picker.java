package dev.livery.shell.internal.control;

import dev.livery.shell.PickList;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A field above a list that it filters. */
final class Picker {
    private static final int PAGE = 9;

    private final String title;
    private final PickList list;
    private final Reporter reporter;
    private final Consumer<Element> show;
    private final Consumer<Runnable> finish;
    private List<Row> matches = List.of();
    private boolean loading;
    private String note = "";
    private String query = "";
    private int selected;
    /** Enter came before the rows did. */
    private boolean entered;

    /** {@code finish} closes the picker, and then runs what it is given. */
    Picker(String title, PickList list, Reporter reporter, Consumer<Element> show, Consumer<Runnable> finish) {
        this.title = title;
        this.list = list;
        this.reporter = reporter;
        this.show = show;
        this.finish = finish;
        filter("");
    }

    /** Offers the rows whose titles have the typed letters. */
    static PickList byTitle(List<Row> rows, Consumer<Row> picked) {
        return new PickList() {
            @Override
            public List<Row> rows(String typed) {
                return Fuzzy.filter(typed, rows, Row::title);
            }

            @Override
            public void picked(Row row, String typed) {
                picked.accept(row);
            }

            @Override
            public List<Span> marks(Row row, String typed) {
                return Fuzzy.marks(typed, row.title());
            }
        };
    }

    boolean key(String name) {
        switch (name) {
            case "Down" -> select(selected + 1 < matches.size() ? selected + 1 : 0);
            case "Up" -> select(selected > 0 ? selected - 1 : matches.size() - 1);
            case "PageDown" -> select(selected + PAGE);
            case "PageUp" -> select(selected - PAGE);
            case "Enter" -> enter();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Asks for the rows again. One that the user has moved to stays selected. */
    void refresh() {
        String chosen = selected > 0 ? matches.get(selected).id() : "";
        ask();
        select(chosen.isEmpty() ? 0 : matches.stream().map(Row::id).toList().indexOf(chosen));
        if (entered && !loading) {
            enter();
        }
    }

    private void enter() {
        entered = matches.isEmpty() && loading;
        if (!matches.isEmpty()) {
            pick(matches.get(selected));
        }
    }

    private void pick(Row row) {
        finish.accept(() -> list.picked(row, query));
    }

    private void filter(String typed) {
        query = typed;
        entered = false;
        ask();
        select(0);
    }

    private void ask() {
        matches = List.of();
        reporter.guard(title, () -> {
            matches = List.copyOf(list.rows(query));
            loading = list.isLoading();
            note = list.note();
        });
    }

    private void select(int index) {
        selected = Math.max(0, Math.min(index, matches.size() - 1));
        render();
    }

    private void render() {
        List<Element> parts = new ArrayList<>();
        parts.add(Ui.focused(Ui.field(title, "", this::filter).as("command")));
        if (!matches.isEmpty()) {
            parts.add(Ui.rows(title, matches, this::pick).selecting(selected).withMarks(row -> list.marks(row, query)));
        } else if (!loading || note.isEmpty()) {
            parts.add(line("Nothing matches"));
        }
        if (!note.isEmpty()) {
            parts.add(line(note));
        }
        show.accept(Ui.column(parts).padded(8));
    }

    private static Element line(String text) {
        return Ui.row(Ui.label(text).as("meta")).padded(8);
    }
}
