package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A slider. */
public final class GtkScale extends GtkRange {
    public GtkScale(long address) {
        super(address);
    }

    public static GtkScale createWithRange(GtkOrientation orientation, double min, double max, double step) {
        return new GtkScale(Downcall.pointer("gtk_scale_new_with_range", orientation, min, max, step));
    }

    public void setDigits(int digits) {
        Downcall.call("gtk_scale_set_digits", this, digits);
    }

    public void setDrawValue(boolean drawValue) {
        Downcall.call("gtk_scale_set_draw_value", this, drawValue);
    }

    public org.gnome.gtk.Scale proxy() {
        return new org.gnome.gtk.Scale(MemorySegment.ofAddress(address()));
    }
}
