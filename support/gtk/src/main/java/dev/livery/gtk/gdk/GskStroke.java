package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;

/** How a path is outlined. */
public final class GskStroke extends Pointer {
    public GskStroke(long address) {
        super(address);
    }

    /** The caller must free the result. */
    public static GskStroke create(float lineWidth) {
        return new GskStroke(Downcall.pointer("gsk_stroke_new", lineWidth));
    }

    public void free() {
        Downcall.call("gsk_stroke_free", this);
    }

    public void setLineCap(GskLineCap lineCap) {
        Downcall.call("gsk_stroke_set_line_cap", this, lineCap);
    }

    public void setLineJoin(GskLineJoin lineJoin) {
        Downcall.call("gsk_stroke_set_line_join", this, lineJoin);
    }
}
