package dev.livery.gtk;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.glib.Loop;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;

/** Lets Java measure and place a widget's children. All such widgets share two native stubs. */
public final class GtkCustomLayout extends GtkLayoutManager {
    private static final Map<Long, Callbacks> BY_WIDGET = new HashMap<>();
    private static final MemorySegment MEASURE =
            Upcall.of(MethodHandles.lookup(), "measure", JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG);
    private static final MemorySegment ALLOCATE =
            Upcall.of(MethodHandles.lookup(), "allocate", JAVA_LONG, JAVA_INT, JAVA_INT);

    /** The least length that a widget can take, and the one that it would like. */
    public record Request(int minimum, int natural) {}

    /** What GTK asks of a layout. */
    public interface Callbacks {
        Request measure(GtkOrientation orientation);

        void allocate(int width, int height);
    }

    /** A layout whose height depends on its width. */
    public interface HeightForWidth extends Callbacks {
        Request measureHeight(int width);
    }

    /** Its stub is made when the first such layout is. */
    private static final class RequestMode {
        static final MemorySegment HEIGHT_FOR_WIDTH =
                Upcall.of(MethodHandles.lookup(), "heightForWidth", FunctionDescriptor.of(JAVA_INT));

        @SuppressWarnings("UnusedMethod") // GTK calls it.
        private static int heightForWidth() {
            return 0;
        }
    }

    private GtkCustomLayout(long address) {
        super(address);
    }

    private static GtkCustomLayout create(MemorySegment mode) {
        return new GtkCustomLayout(Downcall.pointer("gtk_custom_layout_new", mode, MEASURE, ALLOCATE));
    }

    public static void install(GtkWidget widget, Callbacks callbacks) {
        BY_WIDGET.put(widget.address(), callbacks);
        widget.setLayoutManager(
                create(callbacks instanceof HeightForWidth ? RequestMode.HEIGHT_FOR_WIDTH : MemorySegment.NULL));
    }

    /** Forgets a widget's callbacks. From then on it asks for no room and places nothing. */
    public static void uninstall(GtkWidget widget) {
        BY_WIDGET.remove(widget.address());
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GTK calls it, with two baselines that are left as they are.
    private static void measure(long widget, int side, int across, long minimum, long natural) {
        Callbacks callbacks = BY_WIDGET.get(widget);
        if (callbacks != null) {
            Loop.guarded(() -> {
                boolean vertical = side == GtkOrientation.VERTICAL.value();
                Request request = vertical && across >= 0 && callbacks instanceof HeightForWidth layout
                        ? layout.measureHeight(across)
                        : callbacks.measure(vertical ? GtkOrientation.VERTICAL : GtkOrientation.HORIZONTAL);
                Memory.setInt(minimum, request.minimum());
                Memory.setInt(natural, request.natural());
            });
        }
    }

    @SuppressWarnings("UnusedMethod") // GTK calls it.
    private static void allocate(long widget, int width, int height) {
        Callbacks callbacks = BY_WIDGET.get(widget);
        if (callbacks != null) {
            Loop.guarded(() -> callbacks.allocate(width, height));
        }
    }
}
