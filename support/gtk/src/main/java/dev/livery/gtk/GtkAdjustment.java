package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** A value within bounds, such as a scroll position. */
public final class GtkAdjustment extends GObject {
    public GtkAdjustment(long address) {
        super(address);
    }

    public double getPageSize() {
        return Downcall.decimal("gtk_adjustment_get_page_size", this);
    }

    public double getUpper() {
        return Downcall.decimal("gtk_adjustment_get_upper", this);
    }

    public double getValue() {
        return Downcall.decimal("gtk_adjustment_get_value", this);
    }

    public void setValue(double value) {
        Downcall.call("gtk_adjustment_set_value", this, value);
    }
}
