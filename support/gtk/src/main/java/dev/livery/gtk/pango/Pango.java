package dev.livery.gtk.pango;

import dev.livery.gtk.ffi.Downcall;

/** Pango's functions that belong to no type. */
public final class Pango {
    /** Pango's units in a pixel. */
    public static final int SCALE = 1024;

    private Pango() {}

    public static boolean parseMarkup(String markupText) {
        return Downcall.flag("pango_parse_markup", markupText, -1, 0, null, null, null, null);
    }
}
