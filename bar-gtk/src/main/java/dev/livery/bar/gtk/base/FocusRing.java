package dev.livery.bar.gtk.base;

import dev.livery.gtk.GtkEventControllerKey;
import dev.livery.gtk.GtkScrolledWindow;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.Gdk;
import dev.livery.gtk.gdk.GdkModifierType;
import java.util.ArrayList;
import java.util.List;

/** Moves the focus with Tab. GTK's own order passes over labels and boxes, which in a bar are what people click. */
public final class FocusRing {

    private FocusRing() {}

    /** Makes Tab and Shift+Tab go round what is in a window or a popover. */
    public static void attach(GtkWidget scope, Owner owner) {
        owner.signals.on(
                Clicks.capturing(owner.controller(scope, GtkEventControllerKey.create())), "key-pressed", key -> {
                    if (key.integer(0) == Gdk.KEY_Tab || key.integer(0) == Gdk.KEY_ISO_Left_Tab) {
                        key.answer(true);
                        boolean back = key.integer(0) == Gdk.KEY_ISO_Left_Tab
                                || GdkModifierType.SHIFT_MASK.isIn(key.integer(2));
                        step(scope, back ? -1 : 1);
                    }
                });
    }

    /** Moves the focus by so many stops; with none in the scope yet, to the first or the last. */
    public static void step(GtkWidget scope, int stops) {
        List<GtkWidget> ring = new ArrayList<>();
        collect(scope, ring);
        GtkWindow root = scope.window();
        if (ring.isEmpty() || root == null) {
            return;
        }
        int at = ring.indexOf(root.getFocus());
        GtkWidget next = ring.get(Math.floorMod(at < 0 ? Math.min(stops, 0) : at + stops, ring.size()));
        next.grabFocus();
        root.setFocus(next);
        root.setFocusVisible(true);
    }

    private static void collect(GtkWidget parent, List<GtkWidget> ring) {
        GtkWidget child = parent.getFirstChild();
        for (; child != null; child = child.getNextSibling()) {
            if (child.getMapped() && child.isSensitive()) {
                int before = ring.size();
                if (child.getFocusable()) {
                    ring.add(child);
                }
                collect(child, ring);
                // A scrolled window is a stop only if nothing in it is.
                if (ring.size() > before + 1 && GtkScrolledWindow.isInstance(child)) {
                    ring.remove(child);
                }
            }
        }
    }
}
