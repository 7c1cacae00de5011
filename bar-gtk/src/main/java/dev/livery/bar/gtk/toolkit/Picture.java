package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** An image of any size. */
public final class Picture extends Widget {
    public enum ContentFit implements InOrder {
        FILL,
        CONTAIN,
        COVER,
        SCALE_DOWN
    }

    public Picture(MemorySegment handle) {
        super(handle);
    }

    public void setCanShrink(boolean shrinks) {
        Natives.call("gtk_picture_set_can_shrink", this, shrinks);
    }

    public void setContentFit(ContentFit fit) {
        Natives.call("gtk_picture_set_content_fit", this, fit);
    }
}
