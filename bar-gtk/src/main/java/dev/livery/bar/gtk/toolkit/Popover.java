package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A surface that opens beside a widget. */
public final class Popover extends Widget {
    public enum PositionType implements InOrder {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM
    }

    public Popover(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_popover_set_child", this, child);
    }

    public void setAutohide(boolean hides) {
        Natives.call("gtk_popover_set_autohide", this, hides);
    }

    public void setHasArrow(boolean pointed) {
        Natives.call("gtk_popover_set_has_arrow", this, pointed);
    }

    public void setOffset(int x, int y) {
        Natives.call("gtk_popover_set_offset", this, x, y);
    }

    public void setPosition(PositionType side) {
        Natives.call("gtk_popover_set_position", this, side);
    }

    public void popup() {
        Natives.call("gtk_popover_popup", this);
    }

    public void popdown() {
        Natives.call("gtk_popover_popdown", this);
    }
}
