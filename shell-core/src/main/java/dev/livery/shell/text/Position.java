package dev.livery.shell.text;

import org.jspecify.annotations.Nullable;

/** A place in a text: a line from 0, and a column in UTF-16 units from 0. */
public final class Position implements Comparable<Position> {
    private final int line;
    private final int column;

    private Position(int line, int column) {
        this.line = line;
        this.column = column;
    }

    /** A document takes a position outside its text for the nearest one inside. */
    public static Position of(int line, int column) {
        return new Position(line, column);
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public boolean isBefore(Position other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Position other) {
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && line == that.line && column == that.column;
    }

    @Override
    public int hashCode() {
        return 31 * line + column;
    }

    @Override
    public String toString() {
        return line + ":" + column;
    }
}
