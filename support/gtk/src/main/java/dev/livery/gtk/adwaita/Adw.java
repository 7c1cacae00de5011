package dev.livery.gtk.adwaita;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GType;

/** libadwaita, in a program that has started it. Livery itself never loads it. */
public final class Adw {
    private static boolean found;

    private Adw() {}

    public static void init() {
        Downcall.call("adw_init");
    }

    public static boolean isInitialized() {
        return Downcall.flag("adw_is_initialized");
    }

    /** Returns whether the program has loaded libadwaita. Nothing else here can be called before it says so. */
    public static boolean isLoaded() {
        if (!found && GType.isRegistered("AdwStyleManager")) {
            // The loader answers a library's name with the copy that is loaded already, wherever that came from.
            found = Libraries.add("libadwaita-1.so.0")
                    || Libraries.add("libadwaita-1.0.dylib")
                    || Libraries.add("libadwaita-1-0.dll");
        }
        return found;
    }
}
