package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** Three children, with the middle one centred. */
public final class CenterBox extends Widget {
    public CenterBox(MemorySegment handle) {
        super(handle);
    }

    public void setStartWidget(Widget child) {
        Natives.call("gtk_center_box_set_start_widget", this, child);
    }

    public void setCenterWidget(Widget child) {
        Natives.call("gtk_center_box_set_center_widget", this, child);
    }

    public void setEndWidget(Widget child) {
        Natives.call("gtk_center_box_set_end_widget", this, child);
    }
}
