package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkDevice;
import org.jspecify.annotations.Nullable;

/** Recognises a sequence of events. */
public class GtkGesture extends GtkEventController {
    public GtkGesture(long address) {
        super(address);
    }

    public static GtkGesture of(org.gnome.gtk.Gesture proxy) {
        return new GtkGesture(proxy.handle().address());
    }

    public @Nullable GdkDevice getDevice() {
        long result = Downcall.pointer("gtk_gesture_get_device", this);
        return result == 0 ? null : new GdkDevice(result);
    }

    public boolean setState(GtkEventSequenceState state) {
        return Downcall.flag("gtk_gesture_set_state", this, state);
    }
}
