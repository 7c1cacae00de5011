package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A bar that is filled to a level. */
public final class LevelBar extends Widget {
    public LevelBar(MemorySegment handle) {
        super(handle);
    }

    public void setValue(double value) {
        Natives.call("gtk_level_bar_set_value", this, value);
    }

    public void setInverted(boolean inverted) {
        Natives.call("gtk_level_bar_set_inverted", this, inverted);
    }

    public void removeOffsetValue(String name) {
        Natives.call("gtk_level_bar_remove_offset_value", this, name);
    }
}
