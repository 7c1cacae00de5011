package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkGesture;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.base.DoubleRef;
import dev.livery.gtk.gdk.GdkDevice;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.DropTarget;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.dock.TabDrag;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Edit;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Optional;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureDrag;
import org.jspecify.annotations.Nullable;

/**
 * Reports the pointer to a {@link TabDrag}, and draws the drag.
 *
 * <p>The window where it began follows the pointer, and asks the display which window is under it.
 * Wayland does not say, so there a drag among several windows goes to {@link CompositorDrag}.
 */
final class DragController {
    private final WorkbenchWindows windows;
    private final CompositorDrag compositor = new CompositorDrag(this);
    private final TabDrag drag = new TabDrag();
    private @Nullable TabHandle held;
    private boolean drawn;
    private double startX;
    private double startY;

    DragController(WorkbenchWindows windows) {
        this.windows = windows;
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
        return drag.isDragging();
    }

    void cancel() {
        drag.cancel();
        erase();
    }

    void frameChanged(Frame frame) {
        if (drag.frameChanged(frame.layout(), frame.overlay() != null)) {
            erase();
        }
    }

    void drop() {
        Optional<Edit> edit = drag.release();
        erase();
        edit.ifPresent(windows.shell::edit);
    }

    /** The pointer is at a point of a window's content, or outside every window if that is null. */
    void hover(@Nullable ShellWindow window, double x, double y) {
        if (held == null) {
            return;
        }
        for (ShellWindow other : windows.all()) {
            if (!other.equals(window)) {
                other.dragLayer().clear();
            }
        }
        if (window == null) {
            drag.hoverOutside();
            return;
        }
        if (!compositor.isUnderWay()) {
            window.dragLayer().showGhost(held.tab().title(), x, y);
        }
        List<DropTarget> targets = window.groups().stream()
                .map(group -> group.dropTarget(window.content()))
                .toList();
        window.dragLayer()
                .showPreview(drag.hover(windows.layout(), targets, x, y).orElse(null));
    }

    private void erase() {
        if (held != null) {
            held.widget().removeCssClass("lv-dragged");
        }
        held = null;
        if (drawn) {
            drawn = false;
            compositor.end();
            windows.all().forEach(window -> window.dragLayer().clear());
        }
    }

    private void pressed(ShellWindow window, double x, double y) {
        cancel();
        startX = x;
        startY = y;
        if (windows.frame().overlay() != null) {
            return;
        }
        for (GroupView group : window.groups()) {
            TabHandle handle = group.strip().handleAt(window.content(), x, y);
            if (handle != null && Areas.of(group.widget(), window.content()).contains(x, y)) {
                held = handle;
                drag.press(
                        handle.tab().id(),
                        x,
                        y,
                        group.widget().getWidth(),
                        group.widget().getHeight());
            }
        }
    }

    private void moved(ShellWindow source, GestureDrag gesture, double right, double down) {
        if (held == null || compositor.isUnderWay()) {
            return;
        }
        boolean severalWindows = windows.all().size() > 1;
        double x = startX + right;
        double y = startY + down;
        if (drag.move(x, y)) {
            drawn = true;
            gesture.setState(EventSequenceState.CLAIMED);
            held.widget().addCssClass("lv-dragged");
            if (severalWindows && compositor.begin(source, gesture, held.tab().title())) {
                return;
            }
        }
        if (!drag.isDragging()) {
            return;
        }
        if (severalWindows) {
            hoverUnderPointer(GtkGesture.of(gesture).getDevice());
        } else {
            hover(Areas.of(source.toplevel(), source.content()).contains(x, y) ? source : null, x, y);
        }
    }

    private void hoverUnderPointer(@Nullable GdkDevice device) {
        try (Arena arena = Arena.ofConfined()) {
            DoubleRef x = new DoubleRef(arena);
            DoubleRef y = new DoubleRef(arena);
            GdkSurface surface = device == null ? null : device.getSurfaceAtPosition(x, y);
            for (ShellWindow window : windows.all()) {
                if (surface != null
                        && surface.equals(GtkWindow.of(window.toplevel()).getSurface())) {
                    Rect content = Areas.onToplevel(GtkWidget.of(window.content()));
                    hover(window, x.get() - content.x(), y.get() - content.y());
                    return;
                }
            }
            hover(null, 0, 0);
        }
    }
}
