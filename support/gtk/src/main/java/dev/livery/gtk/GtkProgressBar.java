package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;

/** A bar that shows progress. */
public final class GtkProgressBar extends GtkWidget {
    public GtkProgressBar(long address) {
        super(address);
    }

    public static GtkProgressBar create() {
        return new GtkProgressBar(Downcall.pointer("gtk_progress_bar_new"));
    }

    public org.gnome.gtk.ProgressBar proxy() {
        return new org.gnome.gtk.ProgressBar(MemorySegment.ofAddress(address()));
    }
}
