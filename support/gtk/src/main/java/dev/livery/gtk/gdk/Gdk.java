package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;

/** GDK's functions that belong to no type. */
public final class Gdk {
    private Gdk() {}

    public static int keyvalToUnicode(int keyval) {
        return Downcall.integer("gdk_keyval_to_unicode", keyval);
    }
}
