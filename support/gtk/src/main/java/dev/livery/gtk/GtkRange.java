package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** A widget that sets a value within bounds. */
public class GtkRange extends GtkWidget {
    public GtkRange(long address) {
        super(address);
    }

    public double getValue() {
        return Downcall.decimal("gtk_range_get_value", this);
    }

    public void setInverted(boolean setting) {
        Downcall.call("gtk_range_set_inverted", this, setting);
    }

    public void setRoundDigits(int roundDigits) {
        Downcall.call("gtk_range_set_round_digits", this, roundDigits);
    }

    public void setValue(double value) {
        Downcall.call("gtk_range_set_value", this, value);
    }
}
