package dev.livery.theme.internal.connector;

import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.Scales;
import dev.livery.theme.internal.x11.XScale;
import java.util.Locale;
import java.util.Map;

/** The DPI, in device pixels, at which a native X11 program draws its text. */
final class NativeDpi {
    private static final double BASE_DPI = 96;
    private static final double MIN_FACTOR = 0.1;
    private static final double MAX_FACTOR = 10;

    private NativeDpi() {}

    /** The X server has the last word. Where it names no DPI, the desktop's settings do. */
    static double of(XScale server, Scales desktop, Map<String, String> environment) {
        double dpi = server.dpi() > 0 ? server.dpi() : desktop.dpi();
        double textScale = server.dpi() > 0 ? 1 : desktop.textScale();
        double qtScale = factor(environment, "QT_SCALE_FACTOR");
        if (qtScale > 0 && isQtDesktop(environment)) {
            return dpi * qtScale;
        }
        int forced = (int) factor(environment, "GDK_SCALE");
        int windowScale = forced > 0 ? forced : Math.max(1, server.windowScale());
        double correction = factor(environment, "GDK_DPI_SCALE");
        if (forced == 0 && server.unscaledDpi() > 0) {
            return server.unscaledDpi() * windowScale * (correction > 0 ? correction : 1);
        } else if (correction > 0) {
            return dpi * textScale * windowScale * correction;
        }
        // A DPI that is high enough to hold the window scale does: it is the same wish, stated once more for GTK.
        return dpi * textScale * (dpi >= BASE_DPI * windowScale ? 1 : windowScale);
    }

    private static boolean isQtDesktop(Map<String, String> environment) {
        return Host.isKde(environment)
                || environment
                        .getOrDefault("XDG_CURRENT_DESKTOP", "")
                        .toUpperCase(Locale.ROOT)
                        .contains("LXQT");
    }

    /** Returns a variable's value, or 0 if it is no usable factor. */
    private static double factor(Map<String, String> environment, String name) {
        double factor = XScale.leadingNumber(environment.getOrDefault(name, ""));
        return factor >= MIN_FACTOR && factor <= MAX_FACTOR ? factor : 0;
    }
}
