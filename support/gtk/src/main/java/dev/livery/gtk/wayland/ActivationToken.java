package dev.livery.gtk.wayland;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.gdk.GdkAppLaunchContext;
import dev.livery.gtk.gdk.GdkDisplay;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;

/**
 * The tokens with which another program may raise its window. Sway gives the focus only for a token that names a surface.
 * GDK names the one with the keyboard, which a panel seldom has, so the one under the pointer is tried first.
 */
public final class ActivationToken {
    private ActivationToken() {}

    /** Returns a new token, or an empty text where the display has none. */
    public static String request() {
        GdkDisplay display = GdkDisplay.requireDefault();
        if (!display.typeName().contains("Wayland")) {
            return "";
        }
        String token = UnderPointer.request();
        if (!token.isEmpty()) {
            return token;
        }
        GdkAppLaunchContext context = display.getAppLaunchContext();
        try {
            return Objects.requireNonNullElse(context.getStartupNotifyId(), "");
        } finally {
            context.unref();
        }
    }

    /** GDK keeps its serials private, but a new pointer object is told at once which surface it is in, with a serial. */
    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // libwayland calls the handlers.
    private static final class UnderPointer {
        private static final String NAME = "xdg_activation_v1";
        /** Before wlroots 0.16, whose seats have this version, a token was void if its surface had only the pointer. */
        private static final int MIN_SEAT_VERSION = 8;
        /** The first in which a pointer object can be released. */
        private static final int BOUND_SEAT_VERSION = 3;

        private static final int POINTER_CAPABILITY = 1;
        private static final int GET_POINTER = 0;
        private static final int RELEASE_POINTER = 1;
        private static final int GET_TOKEN = 1;
        private static final int SET_SERIAL = 0;
        private static final int SET_SURFACE = 2;
        private static final int COMMIT = 3;
        private static final int DESTROY_TOKEN = 4;

        private static final MemorySegment TOKEN = WaylandClient.describe(
                "xdg_activation_token_v1",
                List.of("set_serial:uo", "set_app_id:s", "set_surface:o", "commit:", "destroy:"),
                List.of("done:s"));
        private static final MemorySegment MANAGER = WaylandClient.bind(
                NAME, WaylandClient.describe(NAME, List.of("destroy:", "get_activation_token:n"), List.of()), 1);
        private static final MemorySegment SEAT = WaylandClient.version("wl_seat") < MIN_SEAT_VERSION
                ? NULL
                : WaylandClient.bind("wl_seat", Libraries.address("wl_seat_interface"), BOUND_SEAT_VERSION);
        private static final MemorySegment POINTER_LISTENER = WaylandClient.listener(
                Upcall.of(MethodHandles.lookup(), "entered", JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_LONG),
                Upcall.of(MethodHandles.lookup(), "left"),
                WaylandClient.IGNORE,
                WaylandClient.IGNORE,
                WaylandClient.IGNORE);
        private static final MemorySegment TOKEN_LISTENER =
                WaylandClient.listener(Upcall.of(MethodHandles.lookup(), "done", JAVA_LONG, JAVA_LONG, JAVA_LONG));

        private static boolean hasPointer;
        private static int serial;
        private static long surface;
        private static String granted = "";

        static {
            if (SEAT.address() != 0) {
                MemorySegment capable = Upcall.of(MethodHandles.lookup(), "capable", JAVA_LONG, JAVA_LONG, JAVA_INT);
                WaylandClient.listen(SEAT, WaylandClient.listener(capable, WaylandClient.IGNORE));
            }
        }

        static String request() {
            if (MANAGER.address() == 0 || SEAT.address() == 0 || !findPointer()) {
                return "";
            }
            granted = "";
            MemorySegment token = WaylandClient.create(MANAGER, GET_TOKEN, TOKEN, NULL);
            WaylandClient.listen(token, TOKEN_LISTENER);
            WaylandClient.send(token, SET_SERIAL, WaylandClient.number(serial), SEAT);
            WaylandClient.send(token, SET_SURFACE, MemorySegment.ofAddress(surface));
            WaylandClient.send(token, COMMIT);
            WaylandClient.roundTrip();
            WaylandClient.destroy(token, DESTROY_TOKEN);
            return granted;
        }

        /** Returns whether the pointer is in one of this program's surfaces. */
        private static boolean findPointer() {
            surface = 0;
            // Asking a seat that has never had a pointer for one would end the connection.
            WaylandClient.roundTrip();
            if (hasPointer) {
                MemorySegment pointer =
                        WaylandClient.create(SEAT, GET_POINTER, Libraries.address("wl_pointer_interface"), NULL);
                WaylandClient.listen(pointer, POINTER_LISTENER);
                WaylandClient.roundTrip();
                WaylandClient.destroy(pointer, RELEASE_POINTER);
            }
            return surface != 0;
        }

        private static void capable(long data, long seat, int capabilities) {
            hasPointer = (capabilities & POINTER_CAPABILITY) != 0;
        }

        private static void entered(long data, long pointer, int number, long entered) {
            serial = number;
            surface = entered;
        }

        private static void left() {
            surface = 0;
        }

        private static void done(long data, long token, long text) {
            granted = Memory.string(text);
        }
    }
}
