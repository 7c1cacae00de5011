package dev.livery.bar.gtk.window;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.toolkit.Window;
import dev.livery.bar.internal.format.States;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * Keeps the screen awake while a window is open and {@code data.idle.inhibited} is set. It speaks Wayland's idle-inhibit
 * protocol on GTK's connection, since GTK does so only for an application's own top-level windows.
 */
final class IdleInhibitor {
    private static final String KEY = "data.idle.inhibited";
    private static final String MANAGER = "zwp_idle_inhibit_manager_v1";
    private static final MemorySegment NONE = MemorySegment.NULL;
    private static final int DESTROYS = 1;

    private final Window window;
    private final Surface.Setting setting;
    private MemorySegment inhibitor = NONE;

    private IdleInhibitor(Window window, Surface.Setting setting) {
        this.window = window;
        this.setting = setting;
    }

    static void attach(Window window, Surface.Setting setting, Owner owner) {
        IdleInhibitor idle = new IdleInhibitor(window, setting);
        owner.onClose(setting.mirror().watch(List.of(KEY), idle::update));
        owner.onClose(idle::release);
        owner.signals.on(window, "map", _ -> idle.update());
        owner.signals.on(window, "unmap", _ -> idle.release());
    }

    private void update() {
        if (!setting.mirror().get(KEY).filter(States::isTrue).isPresent() || !window.getMapped()) {
            release();
        } else if (!LayerShell.isSupported() || Natives.isNull(Protocol.manager)) {
            setting.services().messages().warn("idle is unavailable: the compositor has no idle-inhibit protocol");
            setting.scene().publish("data.idle.state", "unavailable");
        } else if (Natives.isNull(inhibitor)) {
            MemorySegment surface = Natives.pointer(
                    "gdk_wayland_surface_get_wl_surface", Natives.pointer("gtk_native_get_surface", window));
            inhibitor = request(Protocol.manager, 1, Protocol.INHIBITOR, 0, NONE, surface, NONE);
        }
    }

    private void release() {
        if (!Natives.isNull(inhibitor)) {
            request(inhibitor, 0, NONE, DESTROYS, NONE, NONE, NONE);
            inhibitor = NONE;
        }
    }

    /** Sends a request of version 1, and returns the object that it creates. */
    private static MemorySegment request(
            MemorySegment target, int opcode, MemorySegment creates, int flags, MemorySegment... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            return Natives.pointer(
                    "wl_proxy_marshal_array_flags", target, opcode, creates, 1, flags, words(arena, 4, arguments));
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
        private static final Arena FOR_GOOD = Arena.global();
        static final MemorySegment INHIBITOR = describe("zwp_idle_inhibitor_v1", "destroy", "");
        static MemorySegment manager = NONE;

        static {
            MemorySegment display =
                    Natives.pointer("gdk_wayland_display_get_wl_display", Natives.pointer("gdk_display_get_default"));
            MemorySegment registry = request(display, 1, LayerShell.symbol("wl_registry_interface"), 0, NONE);
            // The events go to a queue of their own, so that waiting for them runs none of GTK's handlers.
            MemorySegment queue = Natives.pointer("wl_display_create_queue", display);
            Natives.call("wl_proxy_set_queue", registry, queue);
            MemorySegment added =
                    Natives.callback(MethodHandles.lookup(), "added", ADDRESS, ADDRESS, JAVA_INT, ADDRESS);
            Natives.call(
                    "wl_proxy_add_listener",
                    registry,
                    words(FOR_GOOD, 2, added, Natives.callback(MethodHandles.lookup(), "removed")),
                    NONE);
            Natives.call("wl_display_roundtrip_queue", display, queue);
            Natives.call("wl_proxy_destroy", registry);
        }

        @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // libwayland calls it.
        private static void added(MemorySegment data, MemorySegment registry, int number, MemorySegment name) {
            if (Natives.string(name).equals(MANAGER)) {
                MemorySegment described = describe(MANAGER, "destroy", "", "create_inhibitor", "no");
                manager = request(
                        registry, 0, described, 0, MemorySegment.ofAddress(number), name, MemorySegment.ofAddress(1));
            }
        }

        @SuppressWarnings("UnusedMethod") // libwayland calls it.
        private static void removed() {}

        /** Takes each request's name and signature. */
        private static MemorySegment describe(String name, String... requests) {
            MemorySegment messages = FOR_GOOD.allocate(ADDRESS, 3L * requests.length / 2);
            for (int i = 0; i < requests.length / 2; i++) {
                messages.setAtIndex(ADDRESS, 3L * i, FOR_GOOD.allocateFrom(requests[2 * i]));
                messages.setAtIndex(ADDRESS, 3L * i + 1, FOR_GOOD.allocateFrom(requests[2 * i + 1]));
                messages.setAtIndex(ADDRESS, 3L * i + 2, words(FOR_GOOD, 2));
            }
            MemorySegment described = words(FOR_GOOD, 5, FOR_GOOD.allocateFrom(name), NONE, messages);
            described.set(JAVA_INT, 8, 1);
            described.set(JAVA_INT, 12, requests.length / 2);
            return described;
        }
    }
}
