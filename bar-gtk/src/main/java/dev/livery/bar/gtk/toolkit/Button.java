package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A button round any child. */
public final class Button extends Widget {
    public Button(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_button_set_child", this, child);
    }

    public void setHasFrame(boolean framed) {
        Natives.call("gtk_button_set_has_frame", this, framed);
    }
}
