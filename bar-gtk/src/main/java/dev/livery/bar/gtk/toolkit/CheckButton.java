package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A check mark, or in a group a radio mark. */
public final class CheckButton extends Widget {
    public CheckButton(MemorySegment handle) {
        super(handle);
    }

    public void setActive(boolean active) {
        Natives.call("gtk_check_button_set_active", this, active);
    }

    public void setInconsistent(boolean inconsistent) {
        Natives.call("gtk_check_button_set_inconsistent", this, inconsistent);
    }

    public void setGroup(CheckButton member) {
        Natives.call("gtk_check_button_set_group", this, member);
    }
}
