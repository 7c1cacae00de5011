package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A window, or a surface of layer shell. */
public final class Window extends Widget {
    public Window(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_window_set_child", this, child);
    }

    public void setTitle(String title) {
        Natives.call("gtk_window_set_title", this, title);
    }

    public void setDefaultSize(int width, int height) {
        Natives.call("gtk_window_set_default_size", this, width, height);
    }

    public boolean isActive() {
        return Natives.integer("gtk_window_is_active", this) != 0;
    }

    public void destroy() {
        Natives.call("gtk_window_destroy", this);
    }
}
