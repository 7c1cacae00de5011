package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** GTK's functions that belong to no type. */
public final class Gtk {
    public static final int STYLE_PROVIDER_PRIORITY_FALLBACK = 1;
    public static final int STYLE_PROVIDER_PRIORITY_SETTINGS = 400;
    public static final int STYLE_PROVIDER_PRIORITY_APPLICATION = 600;
    public static final int STYLE_PROVIDER_PRIORITY_USER = 800;

    private Gtk() {}

    public static int getMicroVersion() {
        return Downcall.integer("gtk_get_micro_version");
    }

    public static int getMinorVersion() {
        return Downcall.integer("gtk_get_minor_version");
    }

    public static boolean initCheck() {
        return Downcall.flag("gtk_init_check");
    }

    public static boolean isInitialized() {
        return Downcall.flag("gtk_is_initialized");
    }
}
