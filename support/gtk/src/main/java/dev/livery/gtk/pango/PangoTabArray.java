package dev.livery.gtk.pango;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;

/** Tab stops. */
public final class PangoTabArray extends Pointer {
    public PangoTabArray(long address) {
        super(address);
    }

    public static PangoTabArray create(int initialSize, boolean positionsInPixels) {
        return new PangoTabArray(Downcall.pointer("pango_tab_array_new", initialSize, positionsInPixels));
    }

    public void free() {
        Downcall.call("pango_tab_array_free", this);
    }

    public void setTab(int tabIndex, PangoTabAlign alignment, int location) {
        Downcall.call("pango_tab_array_set_tab", this, tabIndex, alignment, location);
    }
}
