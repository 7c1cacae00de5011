package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.search.FileSearch.Found;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The matches of one search under their files, and the one that the user is at. */
final class Results {
    /** A match by its file's number and its own, or with {@code hit} at -1, the file. */
    private record Place(int file, int hit) {
        static Place of(Row row) {
            String[] numbers = row.id().split(":", -1);
            return new Place(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
        }

        String id() {
            return file + ":" + hit;
        }
    }

    private final FileSearch search;
    private final MatchOpener opener;
    private final Runnable refresh;
    private final Set<Integer> collapsed = new HashSet<>();
    private Place current = new Place(-1, -1);

    Results(FileSearch search, MatchOpener opener, Runnable refresh) {
        this.search = search;
        this.opener = opener;
        this.refresh = refresh;
    }

    FileSearch search() {
        return search;
    }

    Element list() {
        List<Found> found = search.found();
        List<Row> rows = rows(found);
        int selected = rows.stream().map(Row::id).toList().indexOf(current.id());
        return Ui.rows("Results", rows, row -> activate(found, row))
                .toggling(this::toggle)
                .selecting(selected)
                .onSelect(row -> select(found, Place.of(row)))
                .withMarks(row -> marks(found, Place.of(row)));
    }

    /** Opens the next match, or the one before, and goes round at the ends. */
    void step(boolean forward) {
        List<Found> found = search.found();
        if (found.isEmpty()) {
            return;
        }
        int file = current.file();
        int hit = current.hit() + (forward ? 1 : -1);
        if (file < 0 || hit < 0 || hit == found.get(file).hits().size()) {
            file = Math.floorMod(forward ? file + 1 : Math.max(0, file) - 1, found.size());
            hit = forward ? 0 : found.get(file).hits().size() - 1;
        }
        current = new Place(file, hit);
        collapsed.remove(file);
        opener.open(found.get(file).source(), found.get(file).hits().get(hit));
        refresh.run();
    }

    private List<Row> rows(List<Found> found) {
        List<Row> rows = new ArrayList<>();
        for (int file = 0; file < found.size(); file++) {
            List<Hit> hits = found.get(file).hits();
            boolean listed = !collapsed.contains(file);
            rows.add(Row.of(new Place(file, -1).id(), found.get(file).source().title())
                    .withDetail("(" + Counts.number(hits.size()) + ")")
                    .inTree(0, listed ? Row.Expansion.EXPANDED : Row.Expansion.COLLAPSED));
            for (int number = 0; listed && number < hits.size(); number++) {
                Hit hit = hits.get(number);
                rows.add(Row.of(new Place(file, number).id(), hit.around(hit.matched()))
                        .withDetail(hit.line())
                        .inTree(1, Row.Expansion.NONE));
            }
        }
        return rows;
    }

    private static List<Span> marks(List<Found> found, Place place) {
        if (place.hit() < 0 || place.file() >= found.size()) {
            return List.of();
        }
        Hit hit = found.get(place.file()).hits().get(place.hit());
        return hit.marks(hit.matched());
    }

    private void select(List<Found> found, Place place) {
        boolean moved = !place.equals(current);
        current = place;
        if (moved && place.hit() >= 0) {
            Found file = found.get(place.file());
            opener.glance(file.source(), file.hits().get(place.hit()));
        }
    }

    private void activate(List<Found> found, Row row) {
        current = Place.of(row);
        if (current.hit() < 0) {
            toggle(row);
        } else {
            Found file = found.get(current.file());
            opener.open(file.source(), file.hits().get(current.hit()));
        }
    }

    private void toggle(Row row) {
        Integer file = Place.of(row).file();
        if (!collapsed.remove(file)) {
            collapsed.add(file);
        }
        refresh.run();
    }
}
