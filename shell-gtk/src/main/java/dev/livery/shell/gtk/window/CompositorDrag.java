package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkDragIcon;
import dev.livery.gtk.GtkGesture;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkContentProvider;
import dev.livery.gtk.gdk.GdkDevice;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkDrag;
import dev.livery.gtk.gdk.GdkDragAction;
import dev.livery.gtk.gdk.GdkDrop;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.glib.Emission;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import java.util.function.Consumer;
import org.gnome.gdk.ContentProvider;
import org.gnome.gdk.DragAction;
import org.gnome.gtk.DropTargetAsync;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Label;
import org.jspecify.annotations.Nullable;

/** A tab's drag as Wayland's drag and drop, in which the compositor tells each window when the pointer is over it. */
final class CompositorDrag {
    private static final String FORMAT = "application/x-livery-tab";
    private static final int GHOST_OFFSET = 12;

    private final DragController owner;
    private final Signals signals = new Signals();
    private @Nullable GdkDrag drag;
    private boolean inside;
    private boolean outside;

    CompositorDrag(DragController owner) {
        this.owner = owner;
    }

    boolean isUnderWay() {
        return drag != null;
    }

    void watch(ShellWindow window) {
        if (!isWayland()) {
            return;
        }
        DropTargetAsync target = Widgets.capturing(window.content(), new DropTargetAsync());
        target.setActions(DragAction.MOVE);
        Consumer<Emission> hover = at -> {
            inside = true;
            outside = false;
            owner.hover(window, at.decimal(1), at.decimal(2));
            at.answer(GdkDragAction.MOVE);
        };
        window.signals().on(target, "drag-enter", hover);
        window.signals().on(target, "drag-motion", hover);
        window.signals().on(target, "drag-leave", _ -> {
            inside = false;
            // A compositor that cancels a drag over a window also says that the pointer has left it.
            Loop.later(() -> outside = !inside);
            owner.hover(null, 0, 0);
        });
        window.signals().on(target, "accept", offer -> offer.answer(isUnderWay()));
        window.signals().on(target, "drop", at -> {
            owner.hover(window, at.decimal(1), at.decimal(2));
            at.pointer(0, GdkDrop::new).finish(GdkDragAction.MOVE);
            owner.drop();
            at.answer(true);
        });
    }

    /** Takes a drag over from its gesture, and returns false if the display has no need of that. */
    boolean begin(ShellWindow source, GestureDrag gesture, String title) {
        if (!isWayland()) {
            return false;
        }
        GdkSurface surface = GtkWindow.of(source.toplevel()).getSurface();
        GdkDevice device = GtkGesture.of(gesture).getDevice();
        if (surface == null || device == null) {
            return false;
        }
        GdkContentProvider content = GdkContentProvider.of(ContentProvider.forBytes(FORMAT, new byte[1]));
        drag = GdkDrag.begin(surface, device, content, GdkDragAction.MOVE, 0, 0);
        if (drag == null) {
            return false;
        }
        outside = false;
        Label ghost = Make.label();
        ghost.setLabel(Widgets.whole(title));
        ghost.addCssClass("lv-drag-ghost");
        GtkDragIcon.getForDrag(drag).setChild(GtkWidget.of(ghost));
        drag.setHotspot(-GHOST_OFFSET, -GHOST_OFFSET);
        signals.on(drag, "dnd-finished", _ -> owner.drop());
        signals.on(drag, "cancel", _ -> {
            if (outside) {
                owner.drop();
            } else {
                owner.cancel();
            }
        });
        gesture.reset();
        return true;
    }

    void end() {
        GdkDrag ended = drag;
        if (ended != null) {
            drag = null;
            signals.close();
            Loop.later(() -> {
                ended.dropDone(true);
                ended.unref();
            });
        }
    }

    private static boolean isWayland() {
        return GdkDisplay.requireDefault().typeName().equals("GdkWaylandDisplay");
    }
}
