package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A view of part of its child. */
public final class ScrolledWindow extends Widget {
    public enum PolicyType implements InOrder {
        ALWAYS,
        AUTOMATIC,
        NEVER,
        EXTERNAL
    }

    public ScrolledWindow(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_scrolled_window_set_child", this, child);
    }

    public void setPolicy(PolicyType across, PolicyType down) {
        Natives.call("gtk_scrolled_window_set_policy", this, across, down);
    }

    public void setKineticScrolling(boolean kinetic) {
        Natives.call("gtk_scrolled_window_set_kinetic_scrolling", this, kinetic);
    }

    public void setOverlayScrolling(boolean overlaid) {
        Natives.call("gtk_scrolled_window_set_overlay_scrolling", this, overlaid);
    }

    public void setMinContentWidth(int pixels) {
        Natives.call("gtk_scrolled_window_set_min_content_width", this, pixels);
    }

    public void setMinContentHeight(int pixels) {
        Natives.call("gtk_scrolled_window_set_min_content_height", this, pixels);
    }

    public void setMaxContentWidth(int pixels) {
        Natives.call("gtk_scrolled_window_set_max_content_width", this, pixels);
    }

    public void setMaxContentHeight(int pixels) {
        Natives.call("gtk_scrolled_window_set_max_content_height", this, pixels);
    }

    public void setPropagateNaturalWidth(boolean propagated) {
        Natives.call("gtk_scrolled_window_set_propagate_natural_width", this, propagated);
    }

    public void setPropagateNaturalHeight(boolean propagated) {
        Natives.call("gtk_scrolled_window_set_propagate_natural_height", this, propagated);
    }
}
