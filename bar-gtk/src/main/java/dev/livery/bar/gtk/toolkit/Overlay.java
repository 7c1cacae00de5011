package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** Children on top of one another. */
public final class Overlay extends Widget {
    public Overlay(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_overlay_set_child", this, child);
    }

    public void addOverlay(Widget child) {
        Natives.call("gtk_overlay_add_overlay", this, child);
    }

    public void setMeasureOverlay(Widget child, boolean measured) {
        Natives.call("gtk_overlay_set_measure_overlay", this, child, measured);
    }
}
