package dev.livery.shell.internal.table;

import dev.livery.shell.view.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The widths of a table's columns, and which of them need widgets. Both toolkits make a cell for every column of every
 * row that they hold, so in a wide table the columns far from view are replaced by one blank column on each side.
 */
public final class ColumnLayout {
    private static final int MIN_WIDTH = 32;
    private static final int MAX_WIDTH = 4000;
    private static final int MAX_COLUMNS_AT_ONCE = 16;
    private static final int SPARE_COLUMNS = 2;
    /** Room after the last column, in which its edge can be taken hold of. */
    private static final int END_MARGIN = 6;

    /** One of the toolkit's columns. A blank one has the column -1. */
    public record Slot(int column, String title, Column.Alignment alignment, int width) {
        /** Returns the part of a cell's spare room that comes before its text. */
        public float lead() {
            return switch (alignment) {
                case START -> 0;
                case CENTER -> 0.5f;
                case END -> 1;
            };
        }
    }

    private record Declared(String title, int width, int repeat) {}

    private final Map<Declared, Double> resized = new HashMap<>();
    private List<? extends Column<?>> columns = List.of();
    private List<Declared> declared = List.of();
    private int[] edges = {0};
    private double zoom = 1;
    private int first;
    private int count;

    void show(List<? extends Column<?>> next) {
        Map<String, Integer> repeats = new HashMap<>();
        columns = next;
        declared = next.stream()
                .map(column ->
                        new Declared(column.title(), column.width(), repeats.merge(column.title(), 1, Integer::sum)))
                .toList();
        measure();
    }

    public void setZoom(double next) {
        if (next != zoom) {
            zoom = next;
            measure();
        }
    }

    /** Takes the width that the user has given a column, in the toolkit's pixels. */
    public void resize(int column, double pixels) {
        resized.put(declared.get(column), pixels / zoom);
        measure();
    }

    void widen(int column, int pixels) {
        resize(column, width(column) + pixels * zoom);
    }

    public int start(int column) {
        return edges[column];
    }

    public int width(int column) {
        return edges[column + 1] - edges[column];
    }

    /** Returns the column at a distance from the table's start, or -1. */
    public int at(double x) {
        for (int column = 0; column < columns.size(); column++) {
            if (x < edges[column + 1]) {
                return column;
            }
        }
        return -1;
    }

    /** Returns the least change of a sideways scroll position that shows a column. */
    public double reveal(int column, double scrolled, double viewWidth) {
        return Math.min(start(column), Math.max(scrolled, edges[column + 1] + END_MARGIN - viewWidth));
    }

    /** Returns the columns to show at a scroll position. They stay the same for as long as they cover the view. */
    public List<Slot> slots(double scrolled, double viewWidth) {
        int all = columns.size();
        if (all <= MAX_COLUMNS_AT_ONCE) {
            first = 0;
            count = all;
        } else {
            cover(atOrLast(scrolled), atOrLast(scrolled + viewWidth));
        }
        List<Slot> slots = new ArrayList<>();
        for (int i = first; i < first + count; i++) {
            Column<?> column = columns.get(i);
            slots.add(
                    i == first && i > 0
                            ? blank(edges[i + 1])
                            : new Slot(
                                    i, MarkedText.of(column.title(), List.of()).text(), column.alignment(), width(i)));
        }
        slots.add(blank(edges[all] - edges[first + count] + END_MARGIN));
        return slots;
    }

    private void cover(int left, int right) {
        int all = columns.size();
        if ((first > 0 && left <= first) || right >= first + count || first + count > all) {
            count = Math.min(all, Math.max(count, right - left + 2 + 2 * SPARE_COLUMNS));
            first = Math.clamp(left - 1 - SPARE_COLUMNS, 0, all - count);
        }
    }

    private int atOrLast(double x) {
        int column = at(x);
        return column < 0 ? columns.size() - 1 : column;
    }

    private static Slot blank(int width) {
        return new Slot(-1, "", Column.Alignment.START, width);
    }

    private void measure() {
        edges = new int[declared.size() + 1];
        for (int i = 0; i < declared.size(); i++) {
            double width = resized.getOrDefault(
                    declared.get(i), (double) declared.get(i).width());
            edges[i + 1] = edges[i] + (int) Math.round(Math.clamp(width, MIN_WIDTH, MAX_WIDTH) * zoom);
        }
    }
}
