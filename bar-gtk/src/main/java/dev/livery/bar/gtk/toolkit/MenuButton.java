package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A button that opens a popover. */
public final class MenuButton extends Widget {
    public MenuButton(MemorySegment handle) {
        super(handle);
    }

    public void setChild(Widget child) {
        Natives.call("gtk_menu_button_set_child", this, child);
    }

    public void setHasFrame(boolean framed) {
        Natives.call("gtk_menu_button_set_has_frame", this, framed);
    }

    public void setPopover(Popover popover) {
        Natives.call("gtk_menu_button_set_popover", this, popover);
    }

    public void popup() {
        Natives.call("gtk_menu_button_popup", this);
    }
}
