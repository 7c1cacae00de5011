package dev.livery.theme.gtk.internal;

import dev.livery.gtk.Gtk;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkSettings;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GBindingFlags;
import dev.livery.gtk.glib.Signals;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** The user's {@code gtk-4.0/gtk.css}. GTK reads it once, so a later version is laid over the first. */
final class UserSheet implements AutoCloseable {
    private static final int FIRST_MINOR_WITH_MEDIA_QUERIES = 20;

    /** The rules that GTK itself has loaded. */
    private static @Nullable String first;

    private final GdkDisplay display;
    private @Nullable GtkCssProvider later;
    private String rules = "";

    UserSheet(GdkDisplay display) {
        this.display = display;
    }

    /** Reads the file and its imports again. */
    void refresh() {
        close();
        File file = ThemeFiles.userSheet();
        GtkCssProvider provider = file.isFile() ? load(file) : null;
        // GTK prints a sheet with its imports in place, and one selector to a rule.
        rules = provider == null ? "" : "\n" + provider.toCss();
        if (first == null) {
            first = rules;
        }
        if (provider != null && rules.equals(first)) {
            provider.unref();
        } else if (provider != null) {
            later = provider;
            GtkStyleContext.addProviderForDisplay(display, provider, Gtk.STYLE_PROVIDER_PRIORITY_USER);
        }
    }

    /** Returns whether it is a whole theme, as theme installers make it, and not a palette or a few rules. */
    boolean isTheme() {
        return rules.contains("\nbutton {") && rules.contains("\nentry {") && rules.contains("\nswitch {");
    }

    boolean colorsAdwaita() {
        return rules.contains("\n@define-color window_bg_color ") || rules.contains(" --window-bg-color: ");
    }

    @Override
    public void close() {
        if (later != null) {
            GtkStyleContext.removeProviderForDisplay(display, later);
            later.unref();
            later = null;
        }
    }

    private GtkCssProvider load(File file) {
        GtkCssProvider provider = GtkCssProvider.create();
        if (Gtk.getMinorVersion() >= FIRST_MINOR_WITH_MEDIA_QUERIES) {
            GtkSettings.getForDisplay(display)
                    .bindProperty(
                            "gtk-interface-color-scheme", provider, "prefers-color-scheme", GBindingFlags.SYNC_CREATE);
        }
        try (Signals signals = new Signals()) {
            // With no handler, GTK would print the file's faults a second time.
            signals.on(provider, "parsing-error", _ -> {});
            provider.loadFromPath(file.getPath());
        }
        return provider;
    }
}
