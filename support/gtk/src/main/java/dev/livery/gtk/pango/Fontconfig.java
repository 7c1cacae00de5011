package dev.livery.gtk.pango;

import dev.livery.gtk.ffi.Downcall;

/** The library by which Pango finds fonts. */
public final class Fontconfig {
    private Fontconfig() {}

    /** Reads its rules anew, from where the environment now says. GTK has it read them as it starts. */
    public static void reinitialize() {
        Downcall.call("FcInitReinitialize");
    }
}
