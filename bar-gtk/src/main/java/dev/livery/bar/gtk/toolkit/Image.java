package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** An icon. */
public final class Image extends Widget {
    public Image(MemorySegment handle) {
        super(handle);
    }

    public void clear() {
        Natives.call("gtk_image_clear", this);
    }

    public void setFromIconName(String name) {
        Natives.call("gtk_image_set_from_icon_name", this, name);
    }

    public void setPixelSize(int pixels) {
        Natives.call("gtk_image_set_pixel_size", this, pixels);
    }
}
