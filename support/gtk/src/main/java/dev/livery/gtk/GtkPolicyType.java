package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** When a scroll bar shows. */
public enum GtkPolicyType implements Constant {
    ALWAYS(0),
    AUTOMATIC(1),
    NEVER(2),
    EXTERNAL(3);

    private final int value;

    GtkPolicyType(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
