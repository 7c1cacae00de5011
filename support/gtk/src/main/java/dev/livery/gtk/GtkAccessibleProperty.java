package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** What a screen reader is told of a widget. */
public enum GtkAccessibleProperty implements Constant {
    DESCRIPTION(1),
    LABEL(4);

    private final int value;

    GtkAccessibleProperty(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
