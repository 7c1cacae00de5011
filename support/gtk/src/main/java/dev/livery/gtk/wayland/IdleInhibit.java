package dev.livery.gtk.wayland;

import static java.lang.foreign.MemorySegment.NULL;

import java.lang.foreign.MemorySegment;
import java.util.List;

/**
 * Keeps the screen awake while a surface shows, until it is closed. It speaks Wayland's idle-inhibit protocol on GTK's
 * connection, since GTK does so only for an application's own top-level windows. Use it only on a Wayland display.
 */
public final class IdleInhibit implements AutoCloseable {
    private static final String NAME = "zwp_idle_inhibit_manager_v1";
    private static final MemorySegment INHIBITOR =
            WaylandClient.describe("zwp_idle_inhibitor_v1", List.of("destroy:"), List.of());
    private static final MemorySegment MANAGER = WaylandClient.bind(
            NAME, WaylandClient.describe(NAME, List.of("destroy:", "create_inhibitor:no"), List.of()), 1);

    private final MemorySegment inhibitor;

    /** Call it only if the protocol {@linkplain #isAvailable is available}. */
    public IdleInhibit(GdkWaylandSurface surface) {
        inhibitor = WaylandClient.create(MANAGER, 1, INHIBITOR, NULL, surface.getWlSurface());
    }

    public static boolean isAvailable() {
        return MANAGER.address() != 0;
    }

    @Override
    public void close() {
        WaylandClient.destroy(inhibitor, 0);
    }
}
