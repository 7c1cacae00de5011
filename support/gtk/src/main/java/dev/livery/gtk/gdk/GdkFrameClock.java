package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** What paces the painting of a surface. */
public final class GdkFrameClock extends GObject {
    public GdkFrameClock(long address) {
        super(address);
    }

    public void requestPhase(GdkFrameClockPhase phase) {
        Downcall.call("gdk_frame_clock_request_phase", this, phase);
    }
}
