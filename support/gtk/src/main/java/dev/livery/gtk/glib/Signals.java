package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Upcall;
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
    private static final Map<Long, Consumer<Emission>> HANDLERS = new HashMap<>();
    private static final MemorySegment MARSHAL = Upcall.of(
            MethodHandles.lookup(),
            "marshal",
            ValueLayout.JAVA_LONG,
            ValueLayout.JAVA_LONG,
            ValueLayout.JAVA_INT,
            ValueLayout.JAVA_LONG);

    private final List<GClosure> closures = new ArrayList<>();

    public void on(Proxy source, String signal, Consumer<Emission> handler) {
        on(new GObject(source.handle().address()), signal, handler);
    }

    public void on(GObject source, String signal, Consumer<Emission> handler) {
        source.connectClosure(signal, closure(handler));
    }

    /** Runs a task again and again, until this is closed. */
    public void every(int millis, Runnable task) {
        repeat(GSource.createTimeout(millis), task);
    }

    /** Runs a task after the process has got a signal, such as SIGUSR1, until this is closed. */
    public void onUnixSignal(int number, Runnable task) {
        repeat(GSource.createUnixSignal(number), task);
    }

    /** Ends all handlers so far. More may be added afterwards. */
    @Override
    public void close() {
        for (GClosure closure : closures) {
            HANDLERS.remove(closure.address());
            closure.invalidate();
            closure.unref();
        }
        closures.clear();
    }

    private void repeat(GSource source, Runnable task) {
        source.setClosure(closure(tick -> {
            tick.answer(true);
            task.run();
        }));
        source.attach();
        source.unref();
    }

    private GClosure closure(Consumer<Emission> handler) {
        GClosure closure = GClosure.create(MARSHAL);
        HANDLERS.put(closure.address(), handler);
        closures.add(closure);
        return closure;
    }

    @SuppressWarnings("UnusedMethod") // GLib calls it.
    private static void marshal(long closure, long result, int count, long values) {
        Consumer<Emission> handler = HANDLERS.get(closure);
        if (handler != null) {
            Loop.guarded(() -> handler.accept(new Emission(result, count, values)));
        }
    }
}
