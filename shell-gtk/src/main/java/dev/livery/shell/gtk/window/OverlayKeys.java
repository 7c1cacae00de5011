package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import java.util.Set;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Decides whether Enter and Escape belong to a dialog or to the widget in it that has the keyboard. */
final class OverlayKeys implements AutoCloseable {
    private static final Set<String> PASS_ENTER = Set.of("checkbutton", "switch", "scale", "scrolledwindow");
    private static final Set<String> LISTS = Set.of("listview", "columnview");

    private final Widget card;
    private final Signals submission = new Signals();

    OverlayKeys(Widget card) {
        this.card = card;
    }

    boolean widgetTakes(Shortcut key, Runnable passedOn) {
        submission.close();
        GtkRoot root = GtkWidget.of(card).getRoot();
        GtkWidget focus = root == null ? null : root.getFocus();
        if (focus == null) {
            return false;
        }
        boolean isLine = focus.getCssName().equals("text");
        if (isInTable(focus) ? isLine || key.key().equals("Enter") : isLine && isIn(focus, LISTS)) {
            return true;
        }
        if (key.key().equals("Escape")) {
            return false;
        }
        if (isLine) {
            // An input method may want the key, so the dialog waits until the line has been submitted.
            submission.on(focus, "activate", _ -> passedOn.run());
            return true;
        }
        return !PASS_ENTER.contains(focus.getCssName()) && !isIn(focus, Set.of("dropdown"));
    }

    @Override
    public void close() {
        submission.close();
    }

    private static boolean isInTable(@Nullable GtkWidget widget) {
        return widget != null && (widget.hasCssClass("lv-table") || isInTable(widget.getParent()));
    }

    private static boolean isIn(@Nullable GtkWidget widget, Set<String> names) {
        return widget != null && (names.contains(widget.getCssName()) || isIn(widget.getParent(), names));
    }
}
