package dev.livery.examples.explorer;

import java.util.List;

/**
 * One record, kept as the text that the file has. Its cells are parsed when they are asked for, which saves memory.
 *
 * @param index its place among the file's records
 * @param lines how many lines it takes
 */
record Row(Csv csv, int index, String text, String ending, int lines, Kind kind) {
    enum Kind {
        DATA,
        BROKEN,
        /** A title, the header, an empty row or a deleted one. The table leaves it out. */
        OTHER
    }

    static Row of(Csv csv, int index, String text, String ending) {
        boolean breaks = text.contains("\n") || text.contains("\r");
        return new Row(csv, index, text, ending, breaks ? (int) text.lines().count() : 1, Kind.OTHER);
    }

    Row as(Kind next) {
        return new Row(csv, index, text, ending, lines, next);
    }

    /** A row whose quotes do not match is shown whole, as one cell. */
    List<String> cells() {
        List<String> cells = csv.cells(text);
        return cells.isEmpty() ? List.of(text) : cells;
    }

    String cell(int column) {
        List<String> cells = cells();
        return column < cells.size() ? cells.get(column) : "";
    }
}
