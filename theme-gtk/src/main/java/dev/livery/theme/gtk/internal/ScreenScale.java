package dev.livery.theme.gtk.internal;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.internal.connector.ScreenFit;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;

/**
 * Fits themes to the screen. On X11, GTK scales by a whole number: {@code GDK_SCALE}, else the one in XSETTINGS. On
 * Wayland it draws at the compositor's scale. For GTK's thread only.
 */
public final class ScreenScale implements Subscription {
    private static final MemorySegment INT_TYPE = MemorySegment.ofAddress(6 << 2);
    private static final int VALUE_BYTES = 24;
    private static final double UNITS_PER_DOT = 1024;
    private static final double DEFAULT_DPI = 96;

    private final MemorySegment display = Wearer.openDisplay();
    private final boolean onX11 = Natives.typeName(display).equals("GdkX11Display");
    private final ScreenFit fit;

    /** Calls {@code changed} on GTK's thread when a theme may need fitting again. */
    public ScreenScale(Runnable changed) {
        if (onX11) {
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.put("DISPLAY", Natives.string(Natives.pointer("gdk_display_get_name", display)));
            fit = ScreenFit.onX11(environment, () -> GtkThread.later(() -> afterEvents(changed)));
        } else {
            fit = ScreenFit.scaledBySystem();
        }
    }

    public ResolvedTheme fit(ResolvedTheme theme) {
        return fit.fit(theme, onX11 ? ownScale() : 1, false);
    }

    /** Tells whether GTK sizes a font as a fitted theme does. GTK 4 ignores {@code GDK_DPI_SCALE}, for one. */
    static boolean hasGtksDpi(ResolvedTheme fitted, MemorySegment display) {
        ResolvedTheme plain = fitted.withAccessibility(Accessibility.NONE);
        double ours = plain.dpi()
                * fitted.defaults().font().sizePx()
                / plain.defaults().font().sizePx();
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment value = arena.allocate(VALUE_BYTES, 8);
            Natives.call("g_value_init", value, INT_TYPE);
            Natives.call(
                    "g_object_get_property",
                    Natives.pointer("gtk_settings_get_for_display", display),
                    "gtk-xft-dpi",
                    value);
            int units = Natives.integer("g_value_get_int", value);
            return Math.abs((units > 0 ? units / UNITS_PER_DOT : DEFAULT_DPI) - ours) < 1;
        }
    }

    @Override
    public void close() {
        fit.close();
    }

    /** GTK learns of the same change through its own connection, and must have taken it first. */
    private void afterEvents(Runnable action) {
        Natives.call("gdk_display_sync", display);
        GtkThread.later(action);
    }

    /** On X11 all monitors have one scale. */
    private int ownScale() {
        MemorySegment monitor =
                Natives.pointer("g_list_model_get_item", Natives.pointer("gdk_display_get_monitors", display), 0);
        if (Natives.isNull(monitor)) {
            return 1;
        }
        int scale = Natives.integer("gdk_monitor_get_scale_factor", monitor);
        Natives.call("g_object_unref", monitor);
        return scale;
    }
}
