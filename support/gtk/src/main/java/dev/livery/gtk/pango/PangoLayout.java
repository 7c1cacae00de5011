package dev.livery.gtk.pango;

import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import org.jspecify.annotations.Nullable;

/** A paragraph of laid-out text. */
public final class PangoLayout extends GObject {
    public PangoLayout(long address) {
        super(address);
    }

    public void getSize(@Nullable IntRef width, @Nullable IntRef height) {
        Downcall.call("pango_layout_get_size", this, width, height);
    }

    public void setText(String text) {
        Downcall.call("pango_layout_set_text", this, text, -1);
    }
}
