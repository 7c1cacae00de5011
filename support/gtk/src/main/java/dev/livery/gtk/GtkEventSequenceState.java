package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Whether a gesture has taken its events. */
public enum GtkEventSequenceState implements Constant {
    NONE(0),
    CLAIMED(1),
    DENIED(2);

    private final int value;

    GtkEventSequenceState(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
