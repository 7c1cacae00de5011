package dev.livery.shell.internal.api;

import dev.livery.base.Text;

/** The toolkits whose CSS the workbench writes. */
public enum Toolkit {
    FX,
    GTK;

    public static Toolkit named(String name) {
        return switch (name) {
            case "fx" -> FX;
            case "gtk" -> GTK;
            default -> throw new IllegalArgumentException("the toolkit must be fx or gtk, not " + Text.quote(name));
        };
    }
}
