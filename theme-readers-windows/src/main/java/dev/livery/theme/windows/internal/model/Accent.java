package dev.livery.theme.windows.internal.model;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.DesktopSettings;
import java.nio.ByteBuffer;
import java.util.List;

/** Maps the accent, its shades and the title bars that it tints. */
final class Accent {
    // Places in AccentPalette, whose entries are the bytes red, green, blue and a spare one.
    private static final int LIGHT_3 = 0;
    private static final int LIGHT_2 = 1;
    private static final int BASE = 3;
    private static final int DARK_1 = 4;
    private static final int DARK_2 = 5;
    private static final int PALETTE_BYTES = 32;

    private static final Rgba WHITE = Rgba.rgb(0xffffff);
    private static final Rgba BLACK = Rgba.rgb(0);
    private static final Rgba DARK_TITLE_BAR = Rgba.rgb(0x2b2b2b);

    private final DesktopSettings.Builder theme;

    private Accent(DesktopSettings.Builder theme) {
        this.theme = theme;
    }

    static void apply(Answers answers, DesktopSettings.Builder theme) {
        byte[] palette = answers.get(Setting.ACCENT_PALETTE, byte[].class, "binary data");
        if (palette != null && palette.length != PALETTE_BYTES) {
            answers.reject(Setting.ACCENT_PALETTE, "expected " + PALETTE_BYTES + " bytes, found " + palette.length);
            palette = null;
        }
        Rgba stated = answers.color(Setting.ACCENT);
        Rgba base = palette == null ? null : shade(palette, BASE);
        Rgba color = stated != null ? stated : base;
        if (color == null) {
            return;
        }
        Setting origin = stated != null ? Setting.ACCENT : Setting.ACCENT_PALETTE;
        theme.set(ThemeKeys.DEFAULTS_ACCENT_COLOR, color, origin.toString());
        Accent accent = new Accent(theme);
        // A palette around another colour is left over from an earlier accent.
        if (palette != null && color.equals(base)) {
            accent.shades(ColorMode.LIGHT, shade(palette, DARK_1), shade(palette, DARK_2));
            accent.shades(ColorMode.DARK, shade(palette, LIGHT_2), shade(palette, LIGHT_3));
        }
        if (Integer.valueOf(1).equals(answers.number(Setting.TINTED_TITLE_BARS))) {
            accent.titleBars(ColorMode.LIGHT, color, WHITE);
            accent.titleBars(ColorMode.DARK, color, DARK_TITLE_BAR);
        }
    }

    // WinUI fills all these controls with one brush, AccentFillColorDefault.
    private void shades(ColorMode mode, Rgba control, Rgba link) {
        Setting origin = Setting.ACCENT_PALETTE;
        fill(mode, "button.primary_background", "button.primary_text_color", control, origin);
        fill(mode, "checkbox.checked_background", "checkbox.indicator_color", control, origin);
        fill(mode, "segmented_control.active_background", "segmented_control.active_text_color", control, origin);
        for (String key : List.of(
                "switch.checked_background", "slider.fill_color", "progress_bar.fill_color", "spinner.fill_color")) {
            WindowsTheme.set(theme, mode, key, control, origin);
        }
        WindowsTheme.set(theme, mode, "defaults.link_color", link, origin);
    }

    // Only the active window is tinted, and the inactive one would inherit from it.
    private void titleBars(ColorMode mode, Rgba active, Rgba inactive) {
        Setting origin = Setting.TINTED_TITLE_BARS;
        fill(mode, "window.title_bar_background", "window.title_bar_font.color", active, origin);
        fill(mode, "window.inactive_title_bar_background", "window.inactive_title_bar_text_color", inactive, origin);
    }

    // Where white misses 4.5:1, black reaches it.
    private void fill(ColorMode mode, String background, String text, Rgba fill, Setting origin) {
        WindowsTheme.set(theme, mode, background, fill, origin);
        WindowsTheme.set(theme, mode, text, WHITE.contrastWith(fill) >= 4.5 ? WHITE : BLACK, origin);
    }

    private static Rgba shade(byte[] palette, int place) {
        return Rgba.rgb(ByteBuffer.wrap(palette).getInt(4 * place) >>> 8);
    }
}
