package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.view.SplitElement;
import org.jspecify.annotations.Nullable;

/** Where the divider of a {@link SplitElement} stands. It keeps its share of the room as that changes. */
public final class SplitPosition {
    private static final int MIN_SIDE = 48;
    private static final int KEY_STEP = 16;
    private static final int GRIP_MARGIN = 3;

    private double share;
    private boolean vertical;
    private double length;
    private double breadth;
    private double zoom = 1;

    public void show(@Nullable SplitElement before, SplitElement split) {
        vertical = split.isVertical();
        if (before == null || before.position() != split.position()) {
            share = split.position();
        }
    }

    public void resize(double width, double height, double zoomFactor) {
        length = Math.max(0, (vertical ? height : width) - 1);
        breadth = vertical ? width : height;
        zoom = zoomFactor;
    }

    public double share() {
        return share;
    }

    public Rect first() {
        return band(0, offset());
    }

    public Rect line() {
        return band(offset(), 1);
    }

    /** Returns the area that takes the pointer, which is wider than the line. */
    public Rect grip() {
        return band(offset() - GRIP_MARGIN, 1 + 2 * GRIP_MARGIN);
    }

    public Rect second() {
        return band(offset() + 1, length - offset());
    }

    /** Returns the length of the first side. */
    public double offset() {
        return limit(share * length);
    }

    public void moveTo(double offset) {
        if (length > 0) {
            share = limit(offset) / length;
        }
    }

    /** Moves the divider for a key, and returns false if the key means nothing to it. */
    public boolean press(String key) {
        if (key.equals(vertical ? "Up" : "Left")) {
            moveTo(offset() - KEY_STEP * zoom);
        } else if (key.equals(vertical ? "Down" : "Right")) {
            moveTo(offset() + KEY_STEP * zoom);
        } else if (key.equals("Home") || key.equals("End")) {
            moveTo(key.equals("Home") ? 0 : length);
        } else {
            return false;
        }
        return true;
    }

    private double limit(double offset) {
        double least = Math.min(MIN_SIDE * zoom, length / 2);
        return Math.rint(Math.clamp(offset, least, length - least));
    }

    private Rect band(double start, double size) {
        return vertical ? new Rect(0, start, breadth, size) : new Rect(start, 0, size, breadth);
    }
}
