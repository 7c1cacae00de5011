package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** Shows and hides its child gradually. */
public final class Revealer extends Widget {
    public enum RevealerTransitionType implements InOrder {
        NONE,
        CROSSFADE,
        SLIDE_RIGHT,
        SLIDE_LEFT,
        SLIDE_UP,
        SLIDE_DOWN,
        SWING_RIGHT,
        SWING_LEFT,
        SWING_UP,
        SWING_DOWN
    }

    public Revealer(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_revealer_set_child", this, child);
    }

    public void setRevealChild(boolean revealed) {
        Natives.call("gtk_revealer_set_reveal_child", this, revealed);
    }

    public void setTransitionDuration(int millis) {
        Natives.call("gtk_revealer_set_transition_duration", this, millis);
    }

    public void setTransitionType(RevealerTransitionType type) {
        Natives.call("gtk_revealer_set_transition_type", this, type);
    }
}
