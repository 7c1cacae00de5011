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

/**
 * Keeps the screen awake while a surface shows, until it is closed. It speaks Wayland's idle-inhibit protocol on GTK's
 * connection, since GTK does so only for an application's own top-level windows. Use it only on a Wayland display.
 */
public final class IdleInhibit implements AutoCloseable {
    private static final String MANAGER = "zwp_idle_inhibit_manager_v1";
    private static final int DESTROYS = 1;

    private final MemorySegment inhibitor;

    /** Call it only if the protocol {@linkplain #isAvailable is available}. */
    public IdleInhibit(GdkWaylandSurface surface) {
        inhibitor = request(Protocol.manager, 1, Protocol.INHIBITOR, 0, NULL, surface.getWlSurface(), NULL);
    }

    public static boolean isAvailable() {
        return Protocol.manager.address() != 0;
    }

    @Override
    public void close() {
        request(inhibitor, 0, NULL, DESTROYS, NULL, NULL, NULL);
    }

    /** Sends a request of version 1, and returns the object that it creates. */
    private static MemorySegment request(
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

    /** The two interfaces as libwayland describes them, and the compositor's manager. It is set up on first use. */
    private static final class Protocol {
        private static final Arena GLOBAL = Arena.global();
        static final MemorySegment INHIBITOR = describe("zwp_idle_inhibitor_v1", "destroy", "");
        static MemorySegment manager = NULL;

        static {
            MemorySegment display =
                    GdkWaylandDisplay.cast(GdkDisplay.requireDefault()).getWlDisplay();
            MemorySegment registry = request(display, 1, Libraries.address("wl_registry_interface"), 0, NULL);
            // The events go to a queue of their own, so that waiting for them runs none of GTK's handlers.
            MemorySegment queue = MemorySegment.ofAddress(Downcall.pointer("wl_display_create_queue", display));
            Downcall.call("wl_proxy_set_queue", registry, queue);
            MemorySegment added = Upcall.of(MethodHandles.lookup(), "added", JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG);
            MemorySegment removed = Upcall.of(MethodHandles.lookup(), "removed");
            Downcall.call("wl_proxy_add_listener", registry, words(GLOBAL, 2, added, removed), NULL);
            Downcall.call("wl_display_roundtrip_queue", display, queue);
            Downcall.call("wl_proxy_destroy", registry);
        }

        @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // libwayland calls it.
        private static void added(long data, long registry, int number, long name) {
            if (Memory.string(name).equals(MANAGER)) {
                manager = request(
                        MemorySegment.ofAddress(registry),
                        0,
                        describe(MANAGER, "destroy", "", "create_inhibitor", "no"),
                        0,
                        MemorySegment.ofAddress(number),
                        MemorySegment.ofAddress(name),
                        MemorySegment.ofAddress(1));
            }
        }

        @SuppressWarnings("UnusedMethod") // libwayland calls it.
        private static void removed() {}

        /** Takes each request's name and signature. */
        private static MemorySegment describe(String name, String... requests) {
            MemorySegment messages = GLOBAL.allocate(ADDRESS, 3L * requests.length / 2);
            for (int i = 0; i < requests.length / 2; i++) {
                messages.setAtIndex(ADDRESS, 3L * i, GLOBAL.allocateFrom(requests[2 * i]));
                messages.setAtIndex(ADDRESS, 3L * i + 1, GLOBAL.allocateFrom(requests[2 * i + 1]));
                messages.setAtIndex(ADDRESS, 3L * i + 2, words(GLOBAL, 2));
            }
            MemorySegment described = words(GLOBAL, 5, GLOBAL.allocateFrom(name), NULL, messages);
            described.set(JAVA_INT, 8, 1);
            described.set(JAVA_INT, 12, requests.length / 2);
            return described;
        }
    }
}
