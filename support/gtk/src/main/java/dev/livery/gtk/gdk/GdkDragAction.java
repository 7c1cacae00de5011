package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Constant;

/** What a drop does. */
public enum GdkDragAction implements Constant {
    COPY(1),
    MOVE(2);

    private final int value;

    GdkDragAction(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
