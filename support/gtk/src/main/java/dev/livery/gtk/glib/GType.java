package dev.livery.gtk.glib;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;

/** A type of GLib's type system. */
public final class GType extends Pointer {
    public static final GType BOOLEAN = new GType(5 << 2);
    public static final GType INT = new GType(6 << 2);
    public static final GType STRING = new GType(16 << 2);

    public GType(long address) {
        super(address);
    }

    public static boolean isRegistered(String name) {
        return Downcall.pointer("g_type_from_name", name) != 0;
    }
}
