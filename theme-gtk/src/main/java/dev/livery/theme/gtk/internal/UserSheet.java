package dev.livery.theme.gtk.internal;

import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.io.File;
import java.lang.foreign.MemorySegment;
import org.gnome.gtk.Gtk;
import org.jspecify.annotations.Nullable;

/** The user's {@code gtk-4.0/gtk.css}. GTK reads it once, so a later version is laid over the first. */
final class UserSheet implements AutoCloseable {
    private static final int FIRST_MINOR_WITH_MEDIA_QUERIES = 20;
    private static final int BINDING_SYNC_CREATE = 2;

    /** The rules that GTK itself has loaded. */
    private static @Nullable String first;

    private final MemorySegment display;
    private @Nullable MemorySegment later;
    private String rules = "";

    UserSheet(MemorySegment display) {
        this.display = display;
    }

    /** Reads the file and its imports again. */
    void refresh() {
        close();
        File file = ThemeFiles.userSheet();
        MemorySegment provider = file.isFile() ? load(file) : null;
        rules = provider == null ? "" : "\n" + print(provider);
        if (first == null) {
            first = rules;
        }
        if (provider != null && rules.equals(first)) {
            Natives.call("g_object_unref", provider);
        } else if (provider != null) {
            later = provider;
            Natives.call(
                    "gtk_style_context_add_provider_for_display", display, provider, Gtk.STYLE_PROVIDER_PRIORITY_USER);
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
            Natives.call("gtk_style_context_remove_provider_for_display", display, later);
            Natives.call("g_object_unref", later);
            later = null;
        }
    }

    private MemorySegment load(File file) {
        MemorySegment provider = Natives.pointer("gtk_css_provider_new");
        if (Natives.integer("gtk_get_minor_version") >= FIRST_MINOR_WITH_MEDIA_QUERIES) {
            Natives.call(
                    "g_object_bind_property",
                    Natives.pointer("gtk_settings_get_for_display", display),
                    "gtk-interface-color-scheme",
                    provider,
                    "prefers-color-scheme",
                    BINDING_SYNC_CREATE);
        }
        try (Signals signals = new Signals()) {
            // With no handler, GTK would print the file's faults a second time.
            signals.on(provider, "parsing-error", _ -> {});
            Natives.call("gtk_css_provider_load_from_path", provider, file.getPath());
        }
        return provider;
    }

    /** GTK prints a sheet with its imports in place, and one selector to a rule. */
    private static String print(MemorySegment provider) {
        MemorySegment text = Natives.pointer("gtk_css_provider_to_string", provider);
        String printed = Natives.string(text);
        Natives.call("g_free", text);
        return printed;
    }
}
