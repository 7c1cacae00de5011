package dev.livery.shell.fx.base;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicReference;

/** Overhears the text that GTK 3's input methods hand to JavaFX on Linux. Plain keys pass through one of them too. */
@SuppressWarnings("restricted")
final class CommitHook {
    private static final long VALUE_BYTES = 24;
    private static final long VALUE_DATA = 8;
    private static final AtomicReference<String> LAST = new AtomicReference<>("");

    private CommitHook() {}

    /** Any thread may call it, once. */
    static void install() throws Throwable {
        SymbolLookup gtk = SymbolLookup.libraryLookup("libgtk-3.so.0", Arena.global());
        Linker linker = Linker.nativeLinker();
        long type = (long)
                linker.downcallHandle(gtk.findOrThrow("gtk_im_context_get_type"), FunctionDescriptor.of(JAVA_LONG))
                        .invokeExact();
        // A class has no signals until it is first used.
        linker.downcallHandle(gtk.findOrThrow("g_type_class_ref"), FunctionDescriptor.ofVoid(JAVA_LONG))
                .invokeExact(type);
        int signal = (int) linker.downcallHandle(
                        gtk.findOrThrow("g_signal_lookup"), FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_LONG))
                .invokeExact(Arena.global().allocateFrom("commit"), type);
        FunctionDescriptor shape = FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_INT, JAVA_LONG, JAVA_LONG);
        MemorySegment hook = linker.upcallStub(
                MethodHandles.lookup().findStatic(CommitHook.class, "committed", shape.toMethodType()),
                shape,
                Arena.global());
        linker.downcallHandle(
                        gtk.findOrThrow("g_signal_add_emission_hook"),
                        FunctionDescriptor.ofVoid(JAVA_INT, JAVA_INT, ADDRESS, JAVA_LONG, JAVA_LONG))
                .invokeExact(signal, 0, hook, 0L, 0L);
    }

    /** Returns what has been committed since the last call, or an empty text. */
    static String take() {
        return LAST.getAndSet("");
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GLib calls it, with the context and the text as values.
    private static int committed(long hint, int count, long values, long data) {
        MemorySegment text =
                MemorySegment.ofAddress(values).reinterpret(2 * VALUE_BYTES).get(ADDRESS, VALUE_BYTES + VALUE_DATA);
        LAST.set(text.address() == 0 ? "" : text.reinterpret(Integer.MAX_VALUE).getString(0));
        return 1;
    }
}
