package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Children in a row or a column. */
public final class Box extends Widget {
    public Box(MemorySegment handle) {
        super(handle);
    }

    public void append(Widget child) {
        Natives.call("gtk_box_append", this, child);
    }

    public void remove(Widget child) {
        Natives.call("gtk_box_remove", this, child);
    }

    /** With no sibling, the child comes first. */
    public void reorderChildAfter(Widget child, @Nullable Widget sibling) {
        Natives.call("gtk_box_reorder_child_after", this, child, sibling == null ? MemorySegment.NULL : sibling);
    }
}
