package dev.livery.gtk.wayland;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.gdk.GdkDisplay;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Speaks the protocols that GTK keeps to itself, on GTK's connection and thread. Use it only on a Wayland display. */
final class WaylandClient {
    private record Global(int number, int version) {}

    private static final int DESTROYS = 1;
    private static final Arena FOR_EVER = Arena.global();
    private static final Map<String, Global> GLOBALS = new HashMap<>();
    private static final MemorySegment DISPLAY =
            GdkWaylandDisplay.cast(GdkDisplay.requireDefault()).getWlDisplay();
    /** The events go to a queue of their own, so that waiting for them runs none of GTK's handlers. */
    private static final MemorySegment QUEUE =
            MemorySegment.ofAddress(Downcall.pointer("wl_display_create_queue", DISPLAY));

    private static final MemorySegment REGISTRY = create(DISPLAY, 1, Libraries.address("wl_registry_interface"), NULL);

    /** A handler for an event that is of no interest. */
    static final MemorySegment IGNORE = Upcall.of(MethodHandles.lookup(), "ignore");

    static {
        Downcall.call("wl_proxy_set_queue", REGISTRY, QUEUE);
        MemorySegment added =
                Upcall.of(MethodHandles.lookup(), "added", JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG, JAVA_INT);
        listen(REGISTRY, listener(added, IGNORE));
        roundTrip();
    }

    private WaylandClient() {}

    /** Returns the version of an interface that the compositor offers, or 0. */
    static int version(String name) {
        Global global = GLOBALS.get(name);
        return global == null ? 0 : global.version();
    }

    /** Returns the compositor's first object of an interface, or NULL. */
    static MemorySegment bind(String name, MemorySegment described, int version) {
        Global global = GLOBALS.get(name);
        return global == null || global.version() < version
                ? NULL
                : create(REGISTRY, 0, described, number(global.number()), FOR_EVER.allocateFrom(name), number(version));
    }

    /** Sends a request, and returns the object that it creates. That object's place among the arguments is NULL. */
    static MemorySegment create(MemorySegment target, int opcode, MemorySegment described, MemorySegment... arguments) {
        return marshal(target, opcode, described, 0, arguments);
    }

    static void send(MemorySegment target, int opcode, MemorySegment... arguments) {
        marshal(target, opcode, NULL, 0, arguments);
    }

    static void destroy(MemorySegment target, int opcode) {
        marshal(target, opcode, NULL, DESTROYS);
    }

    static MemorySegment number(int value) {
        return MemorySegment.ofAddress(Integer.toUnsignedLong(value));
    }

    /** Takes a handler for each of an interface's events. It is never freed, so make each one once. */
    static MemorySegment listener(MemorySegment... handlers) {
        return words(FOR_EVER, handlers.length, handlers);
    }

    static void listen(MemorySegment target, MemorySegment listener) {
        Downcall.call("wl_proxy_add_listener", target, listener, NULL);
    }

    /** Waits until the compositor has answered all requests so far, and runs the handlers. */
    static void roundTrip() {
        Downcall.call("wl_display_roundtrip_queue", DISPLAY, QUEUE);
    }

    /** Describes version 1 of an interface to libwayland. A request or an event is its name, a colon and its signature. */
    static MemorySegment describe(String name, List<String> requests, List<String> events) {
        MemorySegment described =
                words(FOR_EVER, 5, FOR_EVER.allocateFrom(name), NULL, messages(requests), NULL, messages(events));
        described.set(JAVA_INT, 8, 1);
        described.set(JAVA_INT, 12, requests.size());
        described.set(JAVA_INT, 24, events.size());
        return described;
    }

    private static MemorySegment messages(List<String> written) {
        MemorySegment messages = FOR_EVER.allocate(ADDRESS, 3L * written.size());
        for (int i = 0; i < written.size(); i++) {
            String[] parts = written.get(i).split(":", -1);
            messages.setAtIndex(ADDRESS, 3L * i, FOR_EVER.allocateFrom(parts[0]));
            messages.setAtIndex(ADDRESS, 3L * i + 1, FOR_EVER.allocateFrom(parts[1]));
            messages.setAtIndex(ADDRESS, 3L * i + 2, words(FOR_EVER, parts[1].length()));
        }
        return messages;
    }

    private static MemorySegment marshal(
            MemorySegment target, int opcode, MemorySegment creates, int flags, MemorySegment... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            return MemorySegment.ofAddress(Downcall.pointer(
                    "wl_proxy_marshal_array_flags", target, opcode, creates, 1, flags, words(arena, 4, arguments)));
        }
    }

    private static MemorySegment words(Arena arena, int count, MemorySegment... values) {
        MemorySegment words = arena.allocate(ADDRESS, count);
        for (int i = 0; i < values.length; i++) {
            words.setAtIndex(ADDRESS, i, values[i]);
        }
        return words;
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // libwayland calls it.
    private static void added(long data, long registry, int number, long name, int version) {
        GLOBALS.putIfAbsent(Memory.string(name), new Global(number, version));
    }

    @SuppressWarnings("UnusedMethod") // libwayland calls it.
    private static void ignore() {}
}
