package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Axis;
import dev.livery.shell.layout.Edit;
import java.util.function.DoubleFunction;

/**
 * The line between two neighbours.
 *
 * @param id a panel's region in lower case, or a split's id, a colon and the index of the child before the line
 * @param axis the direction in which the line moves
 * @param resize gives the edit that moves the line by so many pixels, or as far as it can go
 */
public record Divider(String id, Axis axis, Rect line, DoubleFunction<Edit> resize) {
    private static final double GRIP_MARGIN = 3;

    /** Returns the area that takes the pointer, which is wider than the line. */
    public Rect grip() {
        return axis == Axis.HORIZONTAL
                ? new Rect(line.x() - GRIP_MARGIN, line.y(), line.width() + 2 * GRIP_MARGIN, line.height())
                : new Rect(line.x(), line.y() - GRIP_MARGIN, line.width(), line.height() + 2 * GRIP_MARGIN);
    }
}
