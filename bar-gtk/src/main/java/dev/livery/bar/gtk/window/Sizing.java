package dev.livery.bar.gtk.window;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.bar.gtk.toolkit.Window;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a layer surface at its root's natural size, as far as a monitor has room. Left to itself, GTK never shrinks a
 * window, and aborts when a flood of text asks for a larger buffer than there can be.
 */
final class Sizing {
    private static final int WIDTH = 0;
    private static final int HEIGHT = 1;

    /** No monitor is smaller, so most sizes need no look at them. */
    private static final int FITS_ANYWHERE = 320;

    private static final Map<Long, Sizing> BY_WINDOW = new HashMap<>();
    private static final MemorySegment MEASURE =
            Natives.callback(MethodHandles.lookup(), "measure", JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG);
    private static final MemorySegment ALLOCATE =
            Natives.callback(MethodHandles.lookup(), "allocate", JAVA_LONG, JAVA_INT, JAVA_INT);

    // Every redraw passes through here, and too seldom to be compiled, so the calls take no detour.
    private static final MemorySegment MEASURE_WIDGET = Natives.address("gtk_widget_measure");
    private static final MemorySegment ALLOCATE_WIDGET = Natives.address("gtk_widget_allocate");
    private static final MemorySegment SIZES = Arena.global().allocate(JAVA_INT, 2);
    private static final IntBuffer SIZES_READ =
            SIZES.asByteBuffer().order(ByteOrder.nativeOrder()).asIntBuffer();
    private static final MemorySegment MEMORY = Natives.sized(MemorySegment.NULL, Long.MAX_VALUE);

    private final Window window;
    private final long root;
    private final Owner owner;
    private final boolean spansWidth;
    private final boolean spansHeight;
    private int givenWidth;

    private record Request(int least, int natural) {}

    private Sizing(Window window, Widget root, List<String> anchors, Owner owner) {
        this.window = window;
        this.root = root.handle().address();
        this.owner = owner;
        spansWidth = anchors.contains("left") && anchors.contains("right");
        spansHeight = anchors.contains("top") && anchors.contains("bottom");
    }

    static void attach(Window window, Widget root, List<String> anchors, Owner owner) {
        long address = window.handle().address();
        BY_WINDOW.put(address, new Sizing(window, root, anchors, owner));
        owner.onClose(() -> BY_WINDOW.remove(address));
        // The window is then always as small as its layout allows.
        window.setDefaultSize(1, 1);
        Natives.call(
                "gtk_widget_set_layout_manager",
                window,
                Natives.pointer("gtk_custom_layout_new", MemorySegment.NULL, MEASURE, ALLOCATE));
    }

    private int size(int side) {
        // The compositor chooses the length of a side that is spanned, so measuring it on every redraw gains nothing.
        if (side == WIDTH ? spansWidth : spansHeight) {
            return 1;
        }
        Request request = request(WIDTH, -1);
        if (side == HEIGHT) {
            int width = spansWidth ? (givenWidth > 1 ? givenWidth : room(WIDTH)) : fitted(WIDTH, request.natural());
            request = request(HEIGHT, Math.max(width, request.least()));
        }
        return fitted(side, request.natural());
    }

    private void place(int width, int height) {
        int wide = Math.max(width, request(WIDTH, -1).least());
        Request tall = request(HEIGHT, wide);
        Words.callDirectly(ALLOCATE_WIDGET, root, wide, Math.max(height, tall.least()), -1);
        // Wrapped text needs another height in another width.
        if (spansWidth && !spansHeight && width != givenWidth && tall.natural() != height) {
            owner.later(window::queueResize);
        }
        givenWidth = width;
    }

    private Request request(int side, int across) {
        Words.callDirectly(MEASURE_WIDGET, root, side, across, SIZES.address(), SIZES.address() + 4);
        return new Request(SIZES_READ.get(0), SIZES_READ.get(1));
    }

    private static int fitted(int side, int size) {
        return size <= FITS_ANYWHERE ? Math.max(size, 1) : Math.min(size, room(side));
    }

    /** Returns the width or the height of the monitor that has the most. */
    private static int room(int side) {
        int most = FITS_ANYWHERE;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment rectangle = arena.allocate(JAVA_INT, 4);
            for (Monitors.Monitor monitor : Monitors.all()) {
                Natives.call("gdk_monitor_get_geometry", monitor.handle(), rectangle);
                most = Math.max(most, rectangle.getAtIndex(JAVA_INT, 2 + side));
            }
        }
        return most;
    }

    @SuppressWarnings("unused") // GTK calls it, with two baselines more that are left as they are.
    private static void measure(long window, int side, int across, long least, long natural) {
        Loop.guarded(() -> {
            Sizing sizing = BY_WINDOW.get(window);
            int size = sizing == null ? 1 : sizing.size(side);
            MEMORY.set(JAVA_INT, least, size);
            MEMORY.set(JAVA_INT, natural, size);
        });
    }

    @SuppressWarnings("unused") // GTK calls it.
    private static void allocate(long window, int width, int height) {
        Sizing sizing = BY_WINDOW.get(window);
        if (sizing != null) {
            Loop.guarded(() -> sizing.place(width, height));
        }
    }
}
