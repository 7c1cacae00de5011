package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Upcall;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The callbacks of operations that run in the background, which share one native stub. For GTK's thread only. */
final class AsyncCallbacks {
    static final MemorySegment READY = Upcall.of(
            MethodHandles.lookup(), "ready", ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG);

    private static final Map<Long, Consumer<GAsyncResult>> WAITING = new HashMap<>();
    private static long lastKey;

    private AsyncCallbacks() {}

    /** Returns the data to pass along with {@link #READY}. */
    static MemorySegment register(Consumer<GAsyncResult> callback) {
        WAITING.put(++lastKey, callback);
        return MemorySegment.ofAddress(lastKey);
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GLib calls it.
    private static void ready(long source, long result, long key) {
        Loop.guarded(() -> Objects.requireNonNull(WAITING.remove(key)).accept(new GAsyncResult(result)));
    }
}
