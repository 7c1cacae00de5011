package dev.livery.shell.gtk.window;

import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.MemorySegment;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.gnome.gdk.ContentProvider;
import org.gnome.gdk.DragAction;
import org.gnome.gtk.DropTargetAsync;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Label;

/** A tab's drag as Wayland's drag and drop, in which the compositor tells each window when the pointer is over it. */
final class CompositorDrag {
    private static final String FORMAT = "application/x-livery-tab";
    private static final int GHOST_OFFSET = 12;
    // A compositor that cancels a drag over a window first says that the pointer has left it.
    private static final long REALLY_OUTSIDE_NANOS = 40_000_000;

    private final TabDrag owner;
    private final Signals signals = new Signals();
    private MemorySegment drag = MemorySegment.NULL;
    private OptionalLong leftAt = OptionalLong.empty();

    CompositorDrag(TabDrag owner) {
        this.owner = owner;
    }

    boolean isUnderWay() {
        return !Natives.isNull(drag);
    }

    void watch(ShellWindow window) {
        if (!isWayland()) {
            return;
        }
        DropTargetAsync target = Widgets.capturing(window.content(), new DropTargetAsync());
        target.setActions(DragAction.MOVE);
        Consumer<Signals.Emission> hover = at -> {
            leftAt = OptionalLong.empty();
            owner.hover(window, at.decimal(1), at.decimal(2));
            at.answer(DragAction.MOVE.getValue());
        };
        window.signals().on(target, "drag-enter", hover);
        window.signals().on(target, "drag-motion", hover);
        window.signals().on(target, "drag-leave", _ -> {
            leftAt = OptionalLong.of(System.nanoTime());
            owner.hover(null, 0, 0);
        });
        window.signals().on(target, "accept", offer -> offer.answer(isUnderWay()));
        window.signals().on(target, "drop", at -> {
            owner.hover(window, at.decimal(1), at.decimal(2));
            Natives.call("gdk_drop_finish", at.pointer(0), DragAction.MOVE.getValue());
            owner.drop();
            at.answer(true);
        });
    }

    /** Takes a drag over from its gesture, and returns false if the display has no need of that. */
    boolean begin(ShellWindow source, GestureDrag gesture, String title) {
        if (!isWayland()) {
            return false;
        }
        MemorySegment surface = Natives.pointer("gtk_native_get_surface", source.toplevel());
        MemorySegment device = Natives.pointer("gtk_gesture_get_device", gesture);
        drag = Natives.pointer(
                "gdk_drag_begin",
                surface,
                device,
                ContentProvider.forBytes(FORMAT, new byte[1]),
                DragAction.MOVE.getValue(),
                0.0,
                0.0);
        if (!isUnderWay()) {
            return false;
        }
        leftAt = OptionalLong.empty();
        Label ghost = Make.label();
        ghost.setLabel(Widgets.whole(title));
        ghost.addCssClass("lv-drag-ghost");
        Natives.call("gtk_drag_icon_set_child", Natives.pointer("gtk_drag_icon_get_for_drag", drag), ghost);
        Natives.call("gdk_drag_set_hotspot", drag, -GHOST_OFFSET, -GHOST_OFFSET);
        signals.on(drag, "dnd-finished", _ -> owner.drop());
        signals.on(drag, "cancel", _ -> {
            if (leftAt.isPresent() && System.nanoTime() - leftAt.getAsLong() > REALLY_OUTSIDE_NANOS) {
                owner.drop();
            } else {
                owner.cancel();
            }
        });
        gesture.reset();
        return true;
    }

    void end() {
        if (isUnderWay()) {
            MemorySegment ended = drag;
            drag = MemorySegment.NULL;
            signals.close();
            Loop.later(() -> {
                Natives.call("gdk_drag_drop_done", ended, 1);
                Natives.call("g_object_unref", ended);
            });
        }
    }

    private static boolean isWayland() {
        return Natives.typeName(Natives.pointer("gdk_display_get_default")).equals("GdkWaylandDisplay");
    }
}
