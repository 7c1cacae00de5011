package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.text.EditorOptions;
import java.util.Locale;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Widget;
import org.gnome.gtk.WrapMode;
import org.jspecify.annotations.Nullable;

/** Gives a view its word wrap and zoom. */
final class TextLook {
    private final TextView view;
    private final Widget parent;
    private EditorOptions shown = EditorOptions.DEFAULT;
    /** The view holds the reference. */
    private @Nullable GtkCssProvider zoom;

    TextLook(TextView view, Widget parent) {
        this.view = view;
        this.parent = parent;
    }

    void show(EditorOptions options) {
        if (options.wraps() != shown.wraps()) {
            view.setWrapMode(options.wraps() ? WrapMode.WORD_CHAR : WrapMode.NONE);
        }
        if (options.zoom() != shown.zoom()) {
            zoomTo(options.zoom());
        }
        shown = options;
    }

    private void zoomTo(double factor) {
        if (zoom == null) {
            zoom = GtkCssProvider.create();
            GtkWidget.of(view).getStyleContext().addProvider(zoom, Gtk.STYLE_PROVIDER_PRIORITY_USER + 1);
            zoom.unref();
            // A percentage is of the parent's size, which this makes the theme's size for code.
            Widgets.toggle(parent, "monospace", true);
        }
        zoom.loadFromString(String.format(Locale.ROOT, "textview { font-size: %.2f%%; }", 100 * factor));
    }
}
