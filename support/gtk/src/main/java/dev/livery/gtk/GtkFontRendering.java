package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** Whether GTK chooses how glyphs are hinted and placed, or its settings do. */
public enum GtkFontRendering implements Constant {
    MANUAL(1);

    private final int value;

    GtkFontRendering(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
