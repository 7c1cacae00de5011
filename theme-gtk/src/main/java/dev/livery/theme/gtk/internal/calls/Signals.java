package dev.livery.theme.gtk.internal.calls;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.javagi.base.Proxy;

/**
 * The signal handlers and timers of one owner, which end when it closes them. java-gi compiles a native stub for each
 * handler and never frees it, nor what the handler refers to; all of these share one stub.
 */
public final class Signals implements AutoCloseable {
    private static final int CLOSURE_BYTES = 32;
    private static final Map<Long, Consumer<Emission>> HANDLERS = new HashMap<>();
    private static final MemorySegment MARSHAL = Natives.callback(
            MethodHandles.lookup(),
            "marshal",
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS,
            ValueLayout.JAVA_INT,
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS);

    private final List<MemorySegment> closures = new ArrayList<>();

    /** A signal's arguments, counted from 0 after the object that emits it, and its result. */
    public static final class Emission {
        private static final long VALUE_BYTES = 24;
        private static final long DATA_OFFSET = 8;

        private final MemorySegment result;
        private final MemorySegment values;

        private Emission(MemorySegment result, int count, MemorySegment values) {
            this.result = result;
            this.values = Natives.sized(values, count * VALUE_BYTES);
        }

        public int integer(int index) {
            return values.get(ValueLayout.JAVA_INT, offset(index));
        }

        public double decimal(int index) {
            return values.get(ValueLayout.JAVA_DOUBLE, offset(index));
        }

        public MemorySegment pointer(int index) {
            return values.get(ValueLayout.ADDRESS, offset(index));
        }

        /** Sets the result, which is otherwise false or zero. */
        public void answer(int value) {
            Natives.sized(result, VALUE_BYTES).set(ValueLayout.JAVA_INT, DATA_OFFSET, value);
        }

        public void answer(boolean value) {
            answer(value ? 1 : 0);
        }

        private static long offset(int index) {
            return (index + 1) * VALUE_BYTES + DATA_OFFSET;
        }
    }

    public void on(Proxy source, String signal, Consumer<Emission> handler) {
        on(source.handle(), signal, handler);
    }

    public void on(MemorySegment source, String signal, Consumer<Emission> handler) {
        try (Arena arena = Arena.ofConfined()) {
            Natives.call("g_signal_connect_closure", source, arena.allocateFrom(signal), closure(handler), 0);
        }
    }

    /** Runs a task again and again, until this is closed. */
    public void every(int millis, Runnable task) {
        MemorySegment timer = Natives.pointer("g_timeout_source_new", millis);
        Natives.call("g_source_set_closure", timer, closure(tick -> {
            tick.answer(true);
            task.run();
        }));
        Natives.call("g_source_attach", timer, MemorySegment.NULL);
        Natives.call("g_source_unref", timer);
    }

    /** Ends all handlers so far. More may be added afterwards. */
    @Override
    public void close() {
        for (MemorySegment closure : closures) {
            HANDLERS.remove(closure.address());
            Natives.call("g_closure_invalidate", closure);
            Natives.call("g_closure_unref", closure);
        }
        closures.clear();
    }

    private MemorySegment closure(Consumer<Emission> handler) {
        MemorySegment closure = Natives.pointer("g_closure_new_simple", CLOSURE_BYTES, MemorySegment.NULL);
        Natives.call("g_closure_ref", closure);
        Natives.call("g_closure_set_marshal", closure, MARSHAL);
        HANDLERS.put(closure.address(), handler);
        closures.add(closure);
        return closure;
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GLib calls it.
    private static void marshal(
            MemorySegment closure,
            MemorySegment result,
            int count,
            MemorySegment values,
            MemorySegment hint,
            MemorySegment data) {
        Consumer<Emission> handler = HANDLERS.get(closure.address());
        if (handler != null) {
            Loop.guarded(() -> handler.accept(new Emission(result, count, values)));
        }
    }
}
