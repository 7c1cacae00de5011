package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** When a controller sees an event. */
public enum GtkPropagationPhase implements Constant {
    NONE(0),
    CAPTURE(1),
    BUBBLE(2),
    TARGET(3);

    private final int value;

    GtkPropagationPhase(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
