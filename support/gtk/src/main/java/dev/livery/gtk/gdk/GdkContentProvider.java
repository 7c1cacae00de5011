package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GBytes;
import dev.livery.gtk.glib.GObject;

/** Data on offer to a paste or a drop. */
public final class GdkContentProvider extends GObject {
    public GdkContentProvider(long address) {
        super(address);
    }

    public static GdkContentProvider createForBytes(String mimeType, GBytes bytes) {
        return new GdkContentProvider(Downcall.pointer("gdk_content_provider_new_for_bytes", mimeType, bytes));
    }

    public static GdkContentProvider of(org.gnome.gdk.ContentProvider proxy) {
        return new GdkContentProvider(proxy.handle().address());
    }
}
