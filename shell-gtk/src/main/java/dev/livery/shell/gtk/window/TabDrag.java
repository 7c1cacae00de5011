package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkGesture;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.gdk.GdkDevice;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.shell.gtk.base.Area;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.layout.DropZones;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import java.lang.foreign.Arena;
import java.util.Optional;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/**
 * The drag of a tab. The window where it began follows the pointer, and asks the display which window is under it.
 * Wayland does not say, so there a drag among several windows goes to {@link CompositorDrag}.
 */
final class TabDrag {
    private static final int THRESHOLD = 6;
    private static final int MIN_TORN_WIDTH = 480;
    private static final int MIN_TORN_HEIGHT = 320;

    private final Desk desk;
    private final CompositorDrag compositor = new CompositorDrag(this);
    private @Nullable TabHandle held;
    private @Nullable Edit outcome;
    private Bounds tornBounds = Bounds.sized(MIN_TORN_WIDTH, MIN_TORN_HEIGHT, false);
    private double startX;
    private double startY;
    private boolean underWay;

    TabDrag(Desk desk) {
        this.desk = desk;
    }

    /** Lets drags begin and end in a window. */
    void watch(ShellWindow window) {
        GestureDrag gesture = Widgets.capturing(window.content(), new GestureDrag());
        window.signals().on(gesture, "drag-begin", at -> pressed(window, at.decimal(0), at.decimal(1)));
        window.signals().on(gesture, "drag-update", by -> moved(window, gesture, by.decimal(0), by.decimal(1)));
        window.signals().on(gesture, "cancel", _ -> {
            if (!compositor.isUnderWay()) {
                cancel();
            }
        });
        window.signals().on(gesture, "drag-end", _ -> {
            if (!compositor.isUnderWay()) {
                drop();
            }
        });
        compositor.watch(window);
    }

    boolean isUnderWay() {
        return underWay;
    }

    void cancel() {
        if (held != null) {
            held.widget().removeCssClass("lv-dragged");
        }
        held = null;
        outcome = null;
        if (underWay) {
            underWay = false;
            compositor.end();
            desk.windows().forEach(window -> window.dragLayer().clear());
        }
    }

    void drop() {
        Edit edit = outcome;
        cancel();
        if (edit != null) {
            desk.shell.edit(edit);
        }
    }

    /** The pointer is at a point of a window's content, or outside every window if that is null. */
    void hover(@Nullable ShellWindow window, double x, double y) {
        if (held == null) {
            return;
        }
        Tab tab = held.tab();
        outcome = window == null ? new Edit.TearOff(tab.id(), tornBounds) : null;
        for (ShellWindow other : desk.windows()) {
            if (!other.equals(window)) {
                other.dragLayer().clear();
            }
        }
        if (window != null) {
            if (!compositor.isUnderWay()) {
                window.dragLayer().showGhost(tab.title(), x, y);
            }
            aim(window, tab.id(), x, y);
        }
    }

    private void aim(ShellWindow window, String tabId, double x, double y) {
        for (GroupView group : window.groups()) {
            Widget strip = group.strip().widget();
            Area content = Area.of(group.content(), window.content());
            boolean onStrip =
                    strip.getMapped() && Area.of(strip, window.content()).contains(x, y);
            Optional<DropZones.Drop> drop = onStrip
                    ? group.strip().dropAt(tabId, window.content(), x)
                    : DropZones.overContent(
                            desk.layout(),
                            tabId,
                            group.id(),
                            content.width(),
                            content.height(),
                            x - content.x(),
                            y - content.y());
            if (drop.isPresent()) {
                DropZones.Rect place = drop.get().preview();
                Area area = new Area(place.x(), place.y(), place.width(), place.height());
                outcome = drop.get().edit();
                window.dragLayer().showLanding(onStrip ? area : area.moved(content.x(), content.y()), onStrip);
                return;
            }
        }
        window.dragLayer().showLanding(null, false);
    }

    private void pressed(ShellWindow window, double x, double y) {
        cancel();
        startX = x;
        startY = y;
        if (desk.frame().overlay() != null) {
            return;
        }
        for (GroupView group : window.groups()) {
            TabHandle handle = group.strip().handleAt(window.content(), x, y);
            if (handle != null && Area.of(group.widget(), window.content()).contains(x, y)) {
                held = handle;
                tornBounds = Bounds.sized(
                        Math.max(MIN_TORN_WIDTH, group.widget().getWidth()),
                        Math.max(MIN_TORN_HEIGHT, group.widget().getHeight()),
                        false);
            }
        }
    }

    private void moved(ShellWindow source, GestureDrag gesture, double right, double down) {
        if (held == null || compositor.isUnderWay() || (!underWay && Math.hypot(right, down) < THRESHOLD)) {
            return;
        }
        boolean severalWindows = desk.windows().size() > 1;
        if (!underWay) {
            underWay = true;
            gesture.setState(EventSequenceState.CLAIMED);
            held.widget().addCssClass("lv-dragged");
            if (severalWindows && compositor.begin(source, gesture, held.tab().title())) {
                return;
            }
        }
        if (severalWindows) {
            hoverUnderPointer(GtkGesture.of(gesture).getDevice());
        } else {
            double x = startX + right;
            double y = startY + down;
            hover(Area.of(source.toplevel(), source.content()).contains(x, y) ? source : null, x, y);
        }
    }

    private void hoverUnderPointer(@Nullable GdkDevice device) {
        try (Arena arena = Arena.ofConfined()) {
            DoubleRef x = new DoubleRef(arena);
            DoubleRef y = new DoubleRef(arena);
            GdkSurface surface = device == null ? null : device.getSurfaceAtPosition(x, y);
            for (ShellWindow window : desk.windows()) {
                if (surface != null
                        && surface.equals(GtkWindow.of(window.toplevel()).getSurface())) {
                    Area content = Area.onToplevel(GtkWidget.of(window.content()));
                    hover(window, x.get() - content.x(), y.get() - content.y());
                    return;
                }
            }
            hover(null, 0, 0);
        }
    }
}
