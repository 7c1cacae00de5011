package dev.livery.gtk.adwaita;

import dev.livery.gtk.base.Constant;

/** Whether libadwaita is light or dark. */
public enum AdwColorScheme implements Constant {
    DEFAULT(0),
    FORCE_LIGHT(1),
    PREFER_LIGHT(2),
    PREFER_DARK(3),
    FORCE_DARK(4);

    private final int value;

    AdwColorScheme(int value) {
        this.value = value;
    }

    @Override
    public int value() {
        return value;
    }
}
