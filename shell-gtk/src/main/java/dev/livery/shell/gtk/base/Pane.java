package dev.livery.shell.gtk.base;

import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.Widget;
import org.javagi.base.Out;

/** A container that a function lays out. It asks for no room of its own, and clips what does not fit. */
public final class Pane implements AutoCloseable {
    private static final Map<Long, Pane> PANES = new HashMap<>();
    private static final MemorySegment MEASURE = Natives.callback(
            MethodHandles.lookup(),
            "measure",
            ValueLayout.ADDRESS,
            ValueLayout.JAVA_INT,
            ValueLayout.JAVA_INT,
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS,
            ValueLayout.ADDRESS);
    private static final MemorySegment ALLOCATE = Natives.callback(
            MethodHandles.lookup(),
            "allocate",
            ValueLayout.ADDRESS,
            ValueLayout.JAVA_INT,
            ValueLayout.JAVA_INT,
            ValueLayout.JAVA_INT);
    private static final MemorySegment SCRATCH = Arena.global().allocate(ValueLayout.JAVA_INT, 4);

    private final Box box;
    private final Children children;
    private Arranger arranger;
    private IntSupplier wantedHeight = () -> 0;
    private boolean insists;

    /** Calls {@link Pane#put} for each child that shows. */
    @FunctionalInterface
    public interface Arranger {
        void arrange(int width, int height);
    }

    /** Starts with every child filling the pane. */
    public Pane(AccessibleRole role, String... classes) {
        box = Widgets.box(role, classes);
        children = new Children(box);
        arranger = (width, height) -> children.present().forEach(child -> put(child, 0, 0, width, height));
        box.setOverflow(Overflow.HIDDEN);
        Natives.call(
                "gtk_widget_set_layout_manager",
                box,
                Natives.pointer("gtk_custom_layout_new", MemorySegment.NULL, MEASURE, ALLOCATE));
        PANES.put(box.handle().address(), this);
    }

    public Pane(String... classes) {
        this(AccessibleRole.GENERIC, classes);
    }

    public Widget widget() {
        return box;
    }

    public void setChildren(List<? extends Widget> widgets) {
        children.set(widgets);
    }

    public boolean holds(Widget widget) {
        return children.holds(widget);
    }

    public void arrangeWith(Arranger next) {
        arranger = next;
    }

    /** Asks for a height, as the least if {@code required}. */
    public void wantHeight(IntSupplier height, boolean required) {
        wantedHeight = height;
        insists = required;
    }

    /** Gives a visible child a place, enlarged to the least that it can take. */
    public static void put(Widget child, int x, int y, int width, int height) {
        if (child.shouldLayout()) {
            int wide = Math.max(width, size(child, Orientation.HORIZONTAL, -1, false));
            int high = Math.max(height, size(child, Orientation.VERTICAL, wide, false));
            MemorySegment.copy(new int[] {x, y, wide, high}, 0, SCRATCH, ValueLayout.JAVA_INT, 0, 4);
            Natives.call("gtk_widget_size_allocate", child, SCRATCH, -1);
        }
    }

    public static int naturalWidth(Widget widget) {
        return size(widget, Orientation.HORIZONTAL, -1, true);
    }

    /** Returns the height that a widget would like at a width, or at any if that is -1. */
    public static int naturalHeight(Widget widget, int width) {
        return size(
                widget,
                Orientation.VERTICAL,
                width < 0 ? -1 : Math.max(width, size(widget, Orientation.HORIZONTAL, -1, false)),
                true);
    }

    @Override
    public void close() {
        children.set(List.of());
        PANES.remove(box.handle().address());
    }

    private static int size(Widget widget, Orientation axis, int across, boolean natural) {
        Out<Integer> size = new Out<>();
        widget.measure(axis, across, natural ? null : size, natural ? size : null, null, null);
        return Objects.requireNonNull(size.get());
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GTK calls it.
    private static void measure(
            MemorySegment widget,
            int axis,
            int across,
            MemorySegment least,
            MemorySegment natural,
            MemorySegment leastBaseline,
            MemorySegment naturalBaseline) {
        Pane pane = PANES.get(widget.address());
        if (pane != null && axis == Orientation.VERTICAL.getValue()) {
            Loop.guarded(() -> {
                int height = pane.wantedHeight.getAsInt();
                Natives.sized(least, Integer.BYTES).set(ValueLayout.JAVA_INT, 0, pane.insists ? height : 0);
                Natives.sized(natural, Integer.BYTES).set(ValueLayout.JAVA_INT, 0, height);
            });
        }
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GTK calls it.
    private static void allocate(MemorySegment widget, int width, int height, int baseline) {
        Pane pane = PANES.get(widget.address());
        if (pane != null) {
            Loop.guarded(() -> pane.arranger.arrange(width, height));
        }
    }
}
