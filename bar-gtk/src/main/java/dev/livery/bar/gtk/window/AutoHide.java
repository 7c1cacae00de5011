package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.gtk.toolkit.Window;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** Slides a window off its edge while the pointer and the keyboard are elsewhere. A sliver stays, to be pointed at. */
final class AutoHide {
    private static final int SLIVER = 2;

    private final Window window;
    private final String edge;
    private final int delay;
    private final Timer timer = new Timer();
    private boolean pointedAt;

    AutoHide(Window window, String edge, int delay, Owner owner) {
        this.window = window;
        this.edge = edge;
        this.delay = delay;
        owner.onClose(timer::close);
        MemorySegment motion = owner.controller(window, "gtk_event_controller_motion_new");
        owner.signals.on(motion, "notify::contains-pointer", _ -> {
            pointedAt = Natives.integer("gtk_event_controller_motion_contains_pointer", motion) != 0;
            reveal();
        });
        owner.signals.on(window, "map", _ -> reveal());
        owner.signals.on(window, "notify::is-active", _ -> reveal());
    }

    /** A margin on this edge is given up, or the pointer that brought the window back would be outside it. */
    void reveal() {
        LayerShell.setMargin(window, edge, 0);
        timer.set(delay, this::hide);
    }

    private void hide() {
        int thickness = edge.equals("left") || edge.equals("right") ? window.getWidth() : window.getHeight();
        if (thickness == 0 || showsPopover(window.handle())) {
            timer.set(Math.max(delay, 100), this::hide);
        } else if (!pointedAt && !window.isActive()) {
            LayerShell.setMargin(window, edge, SLIVER - thickness);
        }
    }

    static boolean showsPopover(MemorySegment widget) {
        MemorySegment child = Natives.pointer("gtk_widget_get_first_child", widget);
        for (; !Natives.isNull(child); child = Natives.pointer("gtk_widget_get_next_sibling", child)) {
            if (Natives.integer("gtk_widget_get_mapped", child) != 0
                    && (Natives.isA(child, "gtk_popover_get_type") || showsPopover(child))) {
                return true;
            }
        }
        return false;
    }
}
