package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A slider. */
public final class Scale extends Widget {
    public Scale(MemorySegment handle) {
        super(handle);
    }

    public double getValue() {
        return Natives.decimal("gtk_range_get_value", this);
    }

    public void setValue(double value) {
        Natives.call("gtk_range_set_value", this, value);
    }

    public void setInverted(boolean inverted) {
        Natives.call("gtk_range_set_inverted", this, inverted);
    }

    public void setRoundDigits(int digits) {
        Natives.call("gtk_range_set_round_digits", this, digits);
    }

    public void setDigits(int digits) {
        Natives.call("gtk_scale_set_digits", this, digits);
    }

    public void setDrawValue(boolean drawn) {
        Natives.call("gtk_scale_set_draw_value", this, drawn);
    }
}
