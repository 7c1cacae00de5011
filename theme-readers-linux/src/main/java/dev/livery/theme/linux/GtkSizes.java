package dev.livery.theme.linux;

import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.css.Box;
import dev.livery.theme.linux.css.Styles;
import dev.livery.theme.linux.css.Widget;
import dev.livery.theme.spi.DesktopSettings;

/** Maps the sizes of a GTK theme's buttons and entries to theme keys. */
final class GtkSizes {
    private static final double MAX_PX = 200;

    private final Box button;
    private final Box entry;

    GtkSizes(Styles styles) {
        Widget content = styles.window.child("box", ".horizontal");
        button = styles.box(content.child("button", ".text-button"));
        entry = styles.box(content.child("entry"));
    }

    boolean hasFramedButtons() {
        return button.borderWidth() > 0;
    }

    void read(DesktopSettings.Builder builder) {
        String origin = button.origin();
        if (origin != null) {
            origin += ": button";
            set(builder, ThemeKeys.BUTTON_MIN_HEIGHT_PX, button.minHeight(), origin);
            set(builder, ThemeKeys.COMBO_BOX_MIN_HEIGHT_PX, button.minHeight(), origin);
            set(builder, ThemeKeys.BUTTON_BORDER_PADDING_VERTICAL_PX, button.verticalPadding(), origin);
            set(builder, ThemeKeys.BUTTON_BORDER_PADDING_HORIZONTAL_PX, button.horizontalPadding(), origin);
            // A pill's radius stands for "as round as can be", which would not suit the other controls.
            boolean isPill = button.cornerRadius() > Math.max(12, button.minHeight() / 2);
            set(
                    builder,
                    isPill ? ThemeKeys.BUTTON_BORDER_CORNER_RADIUS_PX : ThemeKeys.DEFAULTS_BORDER_CORNER_RADIUS_PX,
                    isPill ? Math.max(12, button.minHeight() / 2) : button.cornerRadius(),
                    origin);
        }
        origin = entry.origin();
        if (origin != null) {
            origin += ": entry";
            set(builder, ThemeKeys.INPUT_MIN_HEIGHT_PX, entry.minHeight(), origin);
            set(builder, ThemeKeys.INPUT_BORDER_PADDING_VERTICAL_PX, entry.verticalPadding(), origin);
            set(builder, ThemeKeys.INPUT_BORDER_PADDING_HORIZONTAL_PX, entry.horizontalPadding(), origin);
        }
    }

    private static void set(DesktopSettings.Builder builder, ThemeKey<Double> key, double pixels, String origin) {
        if (pixels >= 0 && pixels <= MAX_PX) {
            builder.set(key, pixels, origin);
        }
    }
}
