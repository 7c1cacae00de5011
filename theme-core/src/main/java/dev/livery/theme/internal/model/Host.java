package dev.livery.theme.internal.model;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ButtonOrder;
import dev.livery.theme.Platform;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What resolving takes from the system that shows the theme.
 *
 * @param iconTheme the desktop's, if it was read
 * @param buttonOrder the desktop's, if it was read
 */
public record Host(
        double dpi,
        Accessibility accessibility,
        @Nullable String iconTheme,
        @Nullable ButtonOrder buttonOrder,
        Scales scales) {
    public Host {
        checkDpi(dpi);
    }

    /** For a theme that is resolved without the desktop. */
    public Host(double dpi) {
        this(dpi, Accessibility.NONE, null, null, Scales.assumed(dpi));
    }

    public static boolean isDpi(double dpi) {
        return dpi >= 1 && dpi <= 10_000;
    }

    public static double checkDpi(double dpi) {
        if (!isDpi(dpi)) {
            throw new IllegalArgumentException("the DPI must be from 1 to 10000: " + dpi);
        }
        return dpi;
    }

    public static double defaultDpi() {
        return Platform.current() == Platform.MACOS ? 72 : 96;
    }

    public static String defaultIconSet() {
        return switch (Platform.current()) {
            case LINUX -> "freedesktop";
            case WINDOWS -> "segoe-fluent";
            case MACOS -> "sf-symbols";
            case OTHER -> "material";
        };
    }

    public static boolean isKde(Map<String, String> environment) {
        return environment
                .getOrDefault("XDG_CURRENT_DESKTOP", "")
                .toUpperCase(Locale.ROOT)
                .contains("KDE");
    }

    public Host with(Accessibility preferences) {
        return new Host(dpi, preferences, iconTheme, buttonOrder, scales.withZoom(0));
    }

    Host with(Scales newScales) {
        return new Host(dpi, accessibility, iconTheme, buttonOrder, newScales);
    }

    public Host withDpi(double newDpi) {
        return new Host(newDpi, accessibility, iconTheme, buttonOrder, scales);
    }

    ButtonOrder effectiveButtonOrder() {
        if (buttonOrder != null) {
            return buttonOrder;
        }
        boolean left = Platform.current() == Platform.WINDOWS || isKde(System.getenv());
        return left ? ButtonOrder.PRIMARY_LEFT : ButtonOrder.PRIMARY_RIGHT;
    }
}
