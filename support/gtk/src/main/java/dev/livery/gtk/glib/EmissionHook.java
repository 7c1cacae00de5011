package dev.livery.gtk.glib;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Hears a signal from every object of a type, for the life of the process. */
public final class EmissionHook {
    private static final List<BiConsumer<GObject, Emission>> HANDLERS = new ArrayList<>();
    private static final MemorySegment HOOK = Upcall.of(
            MethodHandles.lookup(),
            "heard",
            FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_INT, JAVA_LONG, JAVA_LONG));

    private EmissionHook() {}

    /** An object of the type must have been made already. The handler cannot answer. */
    public static void add(GType type, String signal, BiConsumer<GObject, Emission> handler) {
        MemorySegment index = MemorySegment.ofAddress(HANDLERS.size());
        HANDLERS.add(handler);
        Downcall.call("g_signal_add_emission_hook", lookup(signal, type), 0, HOOK, index, null);
    }

    private static int lookup(String signal, GType type) {
        return Downcall.integer("g_signal_lookup", signal, type);
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GLib calls it, and keeps the hook while it answers 1.
    private static int heard(long hint, int count, long values, long index) {
        GObject source =
                new GObject(Memory.at(values + GValue.DATA_OFFSET, Long.BYTES).get(JAVA_LONG, 0));
        Loop.guarded(() -> HANDLERS.get((int) index).accept(source, new Emission(0, count, values)));
        return 1;
    }
}
