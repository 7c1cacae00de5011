package dev.livery.gtk;

import dev.livery.gtk.base.Constant;

/** How a menu opens its submenus. */
public enum GtkPopoverMenuFlags implements Constant {
    NESTED(1);

    private final int value;

    GtkPopoverMenuFlags(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
