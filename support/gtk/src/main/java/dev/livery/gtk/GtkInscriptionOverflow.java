package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** What an inscription does with a text that does not fit. */
public enum GtkInscriptionOverflow implements Constant {
    ELLIPSIZE_END(3);

    private final int value;

    GtkInscriptionOverflow(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
