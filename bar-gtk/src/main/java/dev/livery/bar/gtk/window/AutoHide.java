package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.gtk.GtkEventControllerMotion;
import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;

/** Slides a window off its edge while the pointer and the keyboard are elsewhere. A sliver stays, to be pointed at. */
final class AutoHide {
    private static final int SLIVER = 2;

    private final GtkWindow window;
    private final String edge;
    private final int delay;
    private final Timer timer = new Timer();
    private boolean pointedAt;

    AutoHide(GtkWindow window, String edge, int delay, Owner owner) {
        this.window = window;
        this.edge = edge;
        this.delay = delay;
        owner.onClose(timer::close);
        GtkEventControllerMotion motion = owner.controller(window, GtkEventControllerMotion.create());
        owner.signals.on(motion, "notify::contains-pointer", _ -> {
            pointedAt = motion.containsPointer();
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
        if (thickness == 0 || showsPopover(window)) {
            timer.set(Math.max(delay, 100), this::hide);
        } else if (!pointedAt && !window.isActive()) {
            LayerShell.setMargin(window, edge, SLIVER - thickness);
        }
    }

    static boolean showsPopover(GtkWidget widget) {
        GtkWidget child = widget.getFirstChild();
        for (; child != null; child = child.getNextSibling()) {
            if (child.getMapped() && (GtkPopover.isInstance(child) || showsPopover(child))) {
                return true;
            }
        }
        return false;
    }
}
