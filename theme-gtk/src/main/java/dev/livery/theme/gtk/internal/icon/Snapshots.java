package dev.livery.theme.gtk.internal.icon;

import dev.livery.gtk.glib.GObject;
import org.gnome.gdk.Snapshot;

/**
 * java-gi takes a reference to the snapshot whenever GTK calls a paintable, and gives back only the first. Each frame with
 * two icons in it would stay in memory.
 */
public final class Snapshots {
    /** GTK's own, and the one that java-gi does give back. */
    private static final int NEEDED = 2;

    private Snapshots() {}

    /** Gives back the reference that this call took, if it took one too many. */
    static void release(Snapshot snapshot) {
        if (references(snapshot) > NEEDED) {
            // Its own unref() takes another reference first.
            GObject.of(snapshot).unref();
        }
    }

    public static int references(Snapshot snapshot) {
        return GObject.of(snapshot).referenceCount();
    }
}
