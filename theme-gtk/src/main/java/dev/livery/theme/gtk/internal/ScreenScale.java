package dev.livery.theme.gtk.internal;

import dev.livery.gtk.GtkSettings;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.glib.GObject;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import java.util.HashMap;
import java.util.Map;

/**
 * Fits themes to the screen. On X11, GTK scales by a whole number: {@code GDK_SCALE}, else the one in XSETTINGS. On
 * Wayland it draws at the compositor's scale. For GTK's thread only.
 */
public final class ScreenScale implements Subscription {

    private static final double UNITS_PER_DOT = 1024;
    private static final double DEFAULT_DPI = 96;

    private final GdkDisplay display = ThemeApplier.openDisplay();
    private final boolean onX11 = display.typeName().equals("GdkX11Display");
    private final ScreenFit fit;

    /** Calls {@code changed} on GTK's thread when a theme may need fitting again. */
    public ScreenScale(Runnable changed) {
        if (onX11) {
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.put("DISPLAY", display.getName());
            fit = ScreenFit.onX11(environment, () -> GtkThread.later(() -> afterEvents(changed)));
        } else {
            fit = ScreenFit.scaledBySystem();
        }
    }

    public ResolvedTheme fit(ResolvedTheme theme) {
        return fit.fit(theme, onX11 ? ownScale() : 1, false);
    }

    /** Tells whether GTK sizes a font as a fitted theme does. GTK 4 ignores {@code GDK_DPI_SCALE}, for one. */
    static boolean hasGtksDpi(ResolvedTheme fitted, GdkDisplay display) {
        ResolvedTheme plain = fitted.withAccessibility(Accessibility.NONE);
        double ours = plain.dpi()
                * fitted.defaults().font().sizePx()
                / plain.defaults().font().sizePx();
        int units = GtkSettings.getForDisplay(display).getIntProperty("gtk-xft-dpi");
        return Math.abs((units > 0 ? units / UNITS_PER_DOT : DEFAULT_DPI) - ours) < 1;
    }

    @Override
    public void close() {
        fit.close();
    }

    /** GTK learns of the same change through its own connection, and must have taken it first. */
    private void afterEvents(Runnable action) {
        display.sync();
        GtkThread.later(action);
    }

    /** On X11 all monitors have one scale. */
    private int ownScale() {
        GObject monitor = display.getMonitors().getItem(0);
        if (monitor == null) {
            return 1;
        }
        int scale = GdkMonitor.cast(monitor).getScaleFactor();
        monitor.unref();
        return scale;
    }
}
