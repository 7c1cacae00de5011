package dev.livery.theme.gtk.internal;

import dev.livery.gtk.Gtk;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies a theme to the default display, and removes it again. All of it runs on GTK's thread. It calls C directly, since
 * java-gi links every function of a class at the first call of one, which would add 400 ms to a start.
 */
public final class ThemeApplier {
    /** Above GTK's theme and libadwaita's, and below an application's CSS. */
    private static final int PRIORITY = Gtk.STYLE_PROVIDER_PRIORITY_SETTINGS + 1;

    private static final String OVERLAY_SCROLLING = "gtk-overlay-scrolling";
    private static final String ICON_THEME = "gtk-icon-theme-name";

    /** GTK_THEME beats the setting that empties GTK's own theme, so then its rules are undone instead. */
    private static final String RESET = DesktopLook.FORCED.isEmpty() ? "" : "* { all: unset; }\n";

    /** Without a compositor, a popup's shadow and the space behind its round corners are black. */
    private static final String OPAQUE_POPUPS =
            "popover > contents, popover.menu > contents, tooltip.background { box-shadow: none; border-radius: 0; }\n";

    private static final String GTKS_FONT = ":root { font-family: initial; font-size: initial; }\n";

    private static final List<Runnable> WATCHERS = new ArrayList<>();
    private static @Nullable ThemeApplier active;

    private final GdkDisplay display;
    private final Sheet under;
    private final Sheet over;
    private final UserSheet userSheet;
    private final Overrides settings;
    private final DesktopLook desktopLook;
    private final Signals signals = new Signals();
    private ResolvedTheme theme;
    private boolean loopHasRun;
    private boolean namesOnly;

    private ThemeApplier(GdkDisplay display, ResolvedTheme theme) {
        this.display = display;
        this.theme = theme;
        under = new Sheet(display, Gtk.STYLE_PROVIDER_PRIORITY_FALLBACK);
        over = new Sheet(display, PRIORITY);
        settings = new Overrides(display);
        userSheet = new UserSheet(display);
        desktopLook = new DesktopLook(settings, userSheet);
        // The display reports the desktop's theme even while the setting is overridden.
        signals.on(display, "setting-changed", change -> {
            if (change.string(0).equals(DesktopLook.NAME)) {
                GtkThread.later(this::refreshIfActive);
            }
        });
        // A program may start libadwaita after it has applied the theme.
        Signals once = new Signals();
        once.every(0, () -> {
            once.close();
            loopHasRun = true;
            refreshIfActive();
        });
    }

    public static void apply(ResolvedTheme theme) {
        ThemeApplier applier = active == null ? new ThemeApplier(openDisplay(), theme) : active;
        active = applier;
        applier.theme = theme;
        applier.refresh();
        WATCHERS.forEach(Runnable::run);
    }

    public static void remove() {
        ThemeApplier applier = active;
        if (applier != null) {
            active = null;
            applier.signals.close();
            applier.under.close();
            applier.over.close();
            applier.userSheet.close();
            applier.settings.restore();
            Adwaita.restore();
            WATCHERS.forEach(Runnable::run);
        }
    }

    /** Leaves the widgets and fonts to GTK, or takes them back. The theme's named colours and icons stay. */
    public static void keepPlain(boolean plain) {
        ThemeApplier applier = active;
        if (applier != null && applier.namesOnly != plain) {
            applier.namesOnly = plain;
            applier.refresh();
        }
    }

    /** Returns the theme that is applied, if one is. */
    public static Optional<ResolvedTheme> applied() {
        return Optional.ofNullable(active).map(applier -> applier.theme);
    }

    /** Calls {@code watcher} after each change of {@link #applied()}, for as long as the process lives. */
    public static void watch(Runnable watcher) {
        WATCHERS.add(watcher);
    }

    private void refreshIfActive() {
        if (equals(active)) {
            refresh();
        }
    }

    private void refresh() {
        userSheet.refresh();
        boolean keepsLook = namesOnly ? giveNamesOnly() : Adwaita.isInUse() ? styleAdwaita() : stylePlain();
        // Null leaves a setting to the desktop.
        settings.set("gtk-enable-animations", theme.accessibility().reduceMotion() ? false : null);
        boolean keepsScrolling = keepsLook && gtkKnowsBest(OVERLAY_SCROLLING, ThemeKeys.SCROLLBAR_OVERLAY_MODE);
        settings.set(
                OVERLAY_SCROLLING, keepsScrolling ? null : theme.scrollbar().overlayMode());
        boolean keepsIcons = keepsLook && gtkKnowsBest(ICON_THEME, ThemeKeys.DEFAULTS_ICON_THEME);
        settings.set(ICON_THEME, keepsIcons ? null : theme.iconTheme().orElse(null));
    }

    /** Returns false, since the icon theme is still Livery's to choose. */
    private boolean giveNamesOnly() {
        over.load("");
        under.load(Stylesheets.colors(theme) + GTKS_FONT);
        settings.set(DesktopLook.NAME, null);
        String name = settings.textBeneath(DesktopLook.NAME);
        // Asked for a dark sheet that a theme lacks, GTK takes its own.
        boolean hasDark = ThemeFiles.has(name, "gtk-dark.css") || !ThemeFiles.has(name, "gtk.css");
        settings.set(DesktopLook.PREFER_DARK, (hasDark && theme.mode() == ColorMode.DARK) ? true : null);
        return false;
    }

    /** Returns whether the program keeps the look that it has without Livery. */
    private boolean styleAdwaita() {
        Adwaita.setDark(theme.mode() == ColorMode.DARK);
        boolean keepsLook = desktopLook.reachesAdwaita(theme);
        under.load(keepsLook ? namesAndFont() : "");
        over.load(keepsLook ? accentForAdwaita() : Stylesheets.colors(theme));
        return keepsLook;
    }

    /** libadwaita learns of an accent only from GNOME's setting and the portal, and rounds it to one of its own. */
    private String accentForAdwaita() {
        return DesktopLook.FORCED.isEmpty() && DesktopLook.isStated(theme, ThemeKeys.DEFAULTS_ACCENT_COLOR)
                ? "@define-color accent_bg_color @livery_accent_color;"
                        + "@define-color accent_fg_color @livery_accent_text_color;"
                : "";
    }

    /** Returns whether the program keeps the desktop's GTK theme. */
    private boolean stylePlain() {
        String name = desktopLook.nameFor(theme);
        if (name != null) {
            under.load("");
            over.load("");
            // libadwaita, which may start until the loop runs, warns if it finds a dark variant chosen.
            if (desktopLook.tryTheme(name, theme, loopHasRun)) {
                under.load(namesAndFont() + Stylesheets.underDesktop(theme));
                over.load(Stylesheets.overDesktop(theme));
                return true;
            }
        }
        settings.set(DesktopLook.NAME, "Empty");
        // Empty has no dark variant, so GTK would load its default one.
        settings.set(DesktopLook.PREFER_DARK, loopHasRun ? false : null);
        under.load("");
        over.load(RESET + Stylesheets.whole(theme) + (display.isComposited() ? "" : OPAQUE_POPUPS));
        return false;
    }

    private String namesAndFont() {
        boolean keepsFont = theme.accessibility().textScale() == 1
                && gtkKnowsBest("gtk-font-name", ThemeKeys.DEFAULTS_FONT_FAMILY)
                && ScreenScale.hasGtksDpi(theme, display);
        return Stylesheets.colors(theme) + (keepsFont ? GTKS_FONT : "");
    }

    /** False where only Livery follows a setting, as when it lies in a file that GTK reads once or not at all. */
    private boolean gtkKnowsBest(String setting, ThemeKey<?> key) {
        return !DesktopLook.isStated(theme, key)
                || settings.isGivenByDesktop(setting, key.type() == Boolean.class ? true : "");
    }

    static GdkDisplay openDisplay() {
        boolean started = Gtk.isInitialized() || Gtk.initCheck();
        GdkDisplay display = started ? GdkDisplay.getDefault() : null;
        if (display == null) {
            throw new IllegalStateException("GTK cannot open a display; check WAYLAND_DISPLAY and DISPLAY.");
        }
        return display;
    }
}
