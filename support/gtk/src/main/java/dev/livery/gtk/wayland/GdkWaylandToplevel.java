package dev.livery.gtk.wayland;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.Loop;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A window of a Wayland compositor. */
public final class GdkWaylandToplevel extends GdkSurface {
    private static final MemorySegment EXPORTED = Upcall.of(
            MethodHandles.lookup(), "exported", ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG);
    private static final Map<Long, Consumer<String>> WAITING = new HashMap<>();
    private static long lastKey;

    public GdkWaylandToplevel(long address) {
        super(address);
    }

    public static GdkWaylandToplevel cast(GObject object) {
        return new GdkWaylandToplevel(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gdk_wayland_toplevel_get_type"));
    }

    /** Asks for a name by which other processes can refer to this window. Returns false if the compositor has none. */
    public boolean exportHandle(Consumer<String> callback) {
        long key = ++lastKey;
        WAITING.put(key, callback);
        boolean asked =
                Downcall.flag("gdk_wayland_toplevel_export_handle", this, EXPORTED, MemorySegment.ofAddress(key), null);
        if (!asked) {
            WAITING.remove(key);
        }
        return asked;
    }

    public void dropExportedHandle(String handle) {
        Downcall.call("gdk_wayland_toplevel_drop_exported_handle", this, handle);
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GDK calls it.
    private static void exported(long toplevel, long handle, long key) {
        Loop.guarded(() -> Objects.requireNonNull(WAITING.remove(key)).accept(Memory.string(handle)));
    }
}
