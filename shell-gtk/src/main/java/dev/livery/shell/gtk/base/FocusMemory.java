package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkText;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GWeakRef;
import java.lang.foreign.Arena;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Remembers which widget had the keyboard, without keeping it alive. */
public final class FocusMemory {
    private final GWeakRef reference = new GWeakRef(Arena.ofAuto());

    /**
     * Keeps the keyboard in a widget of {@code scope}'s window that has moved, or was hidden, and shows again. GTK
     * would pass it on after the next paint, unless the focus is set before then.
     */
    public static void keep(Widget scope) {
        GtkRoot root = GtkWidget.of(scope).getRoot();
        GtkWidget focus = root == null ? null : root.getFocus();
        if (root != null && focus != null && focus.getMapped() && root.equals(focus.getRoot())) {
            if (!isKnownToItsAncestors(focus)) {
                root.setFocus(null);
            }
            root.setFocus(focus);
        }
    }

    /** The Tab key follows each ancestor's focus child, which a move clears. */
    private static boolean isKnownToItsAncestors(GtkWidget focus) {
        GtkWidget parent = focus.getParent();
        return parent == null || (focus.equals(parent.getFocusChild()) && isKnownToItsAncestors(parent));
    }

    /** Notes the focus of the window that {@code scope} is in, if it lies within {@code scope}. */
    public void note(Widget scope) {
        if (Widgets.holdsFocus(scope)) {
            reference.set(Widgets.focusBeside(scope));
        }
    }

    /** Returns the widget that was noted, if it still exists. Whoever holds it now keeps it alive. */
    public @Nullable GtkWidget widget() {
        GObject kept = reference.get();
        if (kept == null) {
            return null;
        }
        GtkWidget widget = GtkWidget.cast(kept);
        widget.unref();
        return widget;
    }

    /** Gives the keyboard back, and returns false if that widget no longer shows within {@code scope}. */
    public boolean restore(Widget scope) {
        GObject kept = reference.get();
        if (kept == null) {
            return false;
        }
        GtkWidget widget = GtkWidget.cast(kept);
        // An entry's text would select itself if it were asked to take the keyboard.
        boolean shows = widget.getMapped() && widget.isAncestor(GtkWidget.of(scope));
        boolean taken = shows
                && (GtkText.isInstance(widget) ? GtkText.cast(widget).grabFocusWithoutSelecting() : widget.grabFocus());
        widget.unref();
        return taken;
    }

    /** Must be called before this is dropped, as GLib writes to the reference when the widget ends. */
    public void forget() {
        reference.set(null);
    }
}
