package dev.livery.theme.gtk.internal;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gnome.gtk.Gtk;
import org.jspecify.annotations.Nullable;

/**
 * Puts a theme on the default display and takes it off again. All of it runs on GTK's thread. It calls C directly, since
 * java-gi links every function of a class at the first call of one, which would add 400 ms to a start.
 */
public final class Wearer {
    /** Above GTK's theme and libadwaita's, and below an application's CSS. */
    private static final int PRIORITY = Gtk.STYLE_PROVIDER_PRIORITY_SETTINGS + 1;

    /** GTK_THEME beats the setting that empties GTK's own theme, so then its rules are undone instead. */
    private static final String RESET = System.getenv("GTK_THEME") == null ? "" : "* { all: unset; }\n";

    /** Without a compositor, a popup's shadow and the space behind its round corners are black. */
    private static final String OPAQUE_POPUPS =
            "popover > contents, popover.menu > contents, tooltip.background { box-shadow: none; border-radius: 0; }\n";

    private static final List<Runnable> WATCHERS = new ArrayList<>();
    private static @Nullable Wearer active;

    private final MemorySegment display;
    private final MemorySegment provider = Natives.pointer("gtk_css_provider_new");
    private final Overrides settings;
    private ResolvedTheme theme;
    private String css = "";
    private boolean loopHasRun;

    private Wearer(MemorySegment display, ResolvedTheme theme) {
        this.display = display;
        this.theme = theme;
        settings = new Overrides(Natives.pointer("gtk_settings_get_for_display", display));
        Natives.call("gtk_style_context_add_provider_for_display", display, provider, PRIORITY);
        // A program may start libadwaita after it has applied the theme.
        Signals once = new Signals();
        once.every(0, () -> {
            once.close();
            loopHasRun = true;
            if (equals(active)) {
                dress();
            }
        });
    }

    public static void wear(ResolvedTheme theme) {
        Wearer wearer = active == null ? new Wearer(openDisplay(), theme) : active;
        active = wearer;
        wearer.theme = theme;
        wearer.dress();
        WATCHERS.forEach(Runnable::run);
    }

    public static void undress() {
        Wearer wearer = active;
        if (wearer != null) {
            active = null;
            Natives.call("gtk_style_context_remove_provider_for_display", wearer.display, wearer.provider);
            Natives.call("g_object_unref", wearer.provider);
            wearer.settings.restore();
            Adwaita.restore();
            WATCHERS.forEach(Runnable::run);
        }
    }

    /** Returns the theme that is worn, if one is. */
    public static Optional<ResolvedTheme> worn() {
        return Optional.ofNullable(active).map(wearer -> wearer.theme);
    }

    /** Calls {@code watcher} after each change of {@link #worn()}, for as long as the process lives. */
    public static void watch(Runnable watcher) {
        WATCHERS.add(watcher);
    }

    private void dress() {
        if (Adwaita.isInUse()) {
            Adwaita.setDark(theme.mode() == ColorMode.DARK);
            load(Stylesheets.colors(theme));
        } else {
            settings.set("gtk-theme-name", "Empty");
            // Empty has no dark variant, so GTK would load its default one. libadwaita, which may yet start, warns if
            // it finds this set.
            settings.set("gtk-application-prefer-dark-theme", loopHasRun ? false : null);
            load(RESET
                    + Stylesheets.whole(theme)
                    + (Natives.integer("gdk_display_is_composited", display) != 0 ? "" : OPAQUE_POPUPS));
        }
        // Null leaves a setting to the desktop.
        settings.set("gtk-enable-animations", theme.accessibility().reduceMotion() ? false : null);
        settings.set("gtk-overlay-scrolling", theme.scrollbar().overlayMode());
        settings.set("gtk-icon-theme-name", theme.iconTheme().orElse(null));
    }

    private void load(String next) {
        if (!next.equals(css)) {
            css = next;
            Natives.call("gtk_css_provider_load_from_string", provider, next);
        }
    }

    private static MemorySegment openDisplay() {
        boolean started = Natives.integer("gtk_is_initialized") != 0 || Natives.integer("gtk_init_check") != 0;
        MemorySegment display = started ? Natives.pointer("gdk_display_get_default") : MemorySegment.NULL;
        if (Natives.isNull(display)) {
            throw new IllegalStateException("GTK cannot open a display; check WAYLAND_DISPLAY and DISPLAY.");
        }
        return display;
    }
}
