package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;

/** An icon in a file. */
public final class GFileIcon extends GIcon {
    public GFileIcon(long address) {
        super(address);
    }

    public static GFileIcon create(GFile file) {
        return new GFileIcon(Downcall.pointer("g_file_icon_new", file));
    }
}
