package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.GtkOverflow;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.gdk.GdkSurface;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.glib.Signals;
import java.lang.foreign.Arena;

/**
 * Keeps the right end of a bar on a screen that is too narrow for it. The box there moves in, and those of its first
 * widgets that would lie over the centre are left out.
 */
final class CrowdedEnd {
    private final GtkWidget holder;
    private final GtkWidget box;
    private final Signals ofSurface = new Signals();
    private boolean tight;
    private int moved;

    CrowdedEnd(GtkWidget holder, GtkWidget box, Owner owner) {
        this.holder = holder;
        this.box = box;
        owner.signals.on(holder, "realize", _ -> watchLayout());
        owner.signals.on(holder, "unrealize", _ -> ofSurface.close());
        owner.onClose(ofSurface::close);
    }

    /** Only a holder that is tight, with no more than its minimum width, can reach past the screen. */
    void allocate(int width, int height, boolean tight) {
        boolean wasMoved = moved > 0;
        this.tight = tight;
        moved = overhang();
        if (moved == 0 && !wasMoved) {
            box.allocate(width, height, -1);
            return;
        }
        // What is moved over the centre must not take its clicks.
        holder.setOverflow(moved > 0 ? GtkOverflow.HIDDEN : GtkOverflow.VISIBLE);
        try (Arena arena = Arena.ofConfined()) {
            GrapheneRect bounds = new GrapheneRect(arena);
            box.sizeAllocate(new GdkRectangle(arena).set(-moved, 0, width, height), -1);
            for (GtkWidget child = box.getFirstChild(); child != null; child = child.getNextSibling()) {
                child.setChildVisible(moved == 0 || (child.computeBounds(holder, bounds) && bounds.x() >= 0));
            }
        }
    }

    private int overhang() {
        GtkWidget bar = holder.getParent();
        GtkWindow window = holder.window();
        if (!tight || bar == null || window == null) {
            return 0;
        }
        // The bar's own edge counts, so that its padding stays.
        return pastTheEdge(holder, window) > 0 ? pastTheEdge(bar, window) : 0;
    }

    private static int pastTheEdge(GtkWidget widget, GtkWindow window) {
        try (Arena arena = Arena.ofConfined()) {
            GrapheneRect bounds = new GrapheneRect(arena);
            int right = widget.computeBounds(window, bounds) ? Math.round(bounds.x() + bounds.width()) : 0;
            return Math.max(0, right - window.getWidth());
        }
    }

    /** GTK does not lay out a holder again that keeps its size, though it or the screen's edge has moved. */
    private void watchLayout() {
        GtkWindow window = holder.window();
        GdkSurface surface = window == null ? null : window.getSurface();
        if (surface != null) {
            ofSurface.on(surface, "layout", _ -> {
                if (tight && holder.getMapped() && overhang() != moved) {
                    holder.queueResize();
                }
            });
        }
    }
}
