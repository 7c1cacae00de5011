package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.shell.internal.dock.Rect;
import java.lang.foreign.Arena;
import java.util.List;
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
    private static final GdkRectangle PLACE = new GdkRectangle(Arena.global());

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
        GtkCustomLayout.install(GtkWidget.of(box), new Layout());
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
            GtkWidget.of(child).sizeAllocate(PLACE.set(x, y, wide, high), -1);
        }
    }

    public static void put(Widget child, Rect area) {
        put(child, (int) area.x(), (int) area.y(), (int) area.width(), (int) area.height());
    }

    public static int naturalWidth(Widget widget) {
        return size(widget, Orientation.HORIZONTAL, -1, true);
    }

    public static int leastWidth(Widget widget) {
        return size(widget, Orientation.HORIZONTAL, -1, false);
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
        GtkCustomLayout.uninstall(GtkWidget.of(box));
    }

    private static int size(Widget widget, Orientation axis, int across, boolean natural) {
        Out<Integer> size = new Out<>();
        widget.measure(axis, across, natural ? null : size, natural ? size : null, null, null);
        return Objects.requireNonNull(size.get());
    }

    private final class Layout implements GtkCustomLayout.Callbacks {
        @Override
        public GtkCustomLayout.Request measure(GtkOrientation orientation) {
            int height = orientation == GtkOrientation.VERTICAL ? wantedHeight.getAsInt() : 0;
            return new GtkCustomLayout.Request(insists ? height : 0, height);
        }

        @Override
        public void allocate(int width, int height) {
            arranger.arrange(width, height);
        }
    }
}
