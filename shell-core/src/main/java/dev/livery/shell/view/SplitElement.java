package dev.livery.shell.view;

import java.util.function.DoubleConsumer;

/** Two elements with a divider between them, which the pointer and the arrow keys move. */
public final class SplitElement implements Element.Other {
    private final Element first;
    private final Element second;
    private final boolean vertical;
    private final double position;
    private final DoubleConsumer onMove;

    SplitElement(Element first, Element second, boolean vertical, double position, DoubleConsumer onMove) {
        this.first = first;
        this.second = second;
        this.vertical = vertical;
        this.position = position;
        this.onMove = onMove;
    }

    /** Puts the first above the second, instead of beside it. */
    public SplitElement vertical() {
        return new SplitElement(first, second, true, position, onMove);
    }

    /** Sets the first's share of the room, from 0 to 1. It moves the divider at first and whenever it changes. */
    public SplitElement withPosition(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a split's position must lie between 0 and 1, not " + share);
        }
        return new SplitElement(first, second, vertical, share, onMove);
    }

    /** Reports the share when the user has moved the divider, so that it can be stored. */
    public SplitElement moving(DoubleConsumer action) {
        return new SplitElement(first, second, vertical, position, action);
    }

    public Element first() {
        return first;
    }

    public Element second() {
        return second;
    }

    public boolean isVertical() {
        return vertical;
    }

    public double position() {
        return position;
    }

    public DoubleConsumer onMove() {
        return onMove;
    }
}
