package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** A part of a text view. */
public enum GtkTextWindowType implements Constant {
    WIDGET(1),
    TEXT(2),
    LEFT(3),
    RIGHT(4),
    TOP(5),
    BOTTOM(6);

    private final int value;

    GtkTextWindowType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
