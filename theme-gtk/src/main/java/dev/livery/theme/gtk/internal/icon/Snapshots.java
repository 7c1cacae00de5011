package dev.livery.theme.gtk.internal.icon;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.theme.gtk.internal.calls.Natives;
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
            Natives.call("g_object_unref", snapshot.handle());
        }
    }

    /** Reads the count, which follows the class pointer in every GObject. */
    public static int references(Snapshot snapshot) {
        return Natives.sized(snapshot.handle(), ADDRESS.byteSize() + JAVA_INT.byteSize())
                .get(JAVA_INT, ADDRESS.byteSize());
    }
}
