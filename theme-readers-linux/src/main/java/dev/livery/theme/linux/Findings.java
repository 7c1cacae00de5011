package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.font.Font;
import dev.livery.theme.linux.store.Setting;
import dev.livery.theme.spi.DesktopSettings;
import org.jspecify.annotations.Nullable;

/** Collects what the desktop reported. A value that is null or out of range leaves the preset's in place. */
final class Findings {
    private static final double MAX_FONT_SIZE = 1000;

    final DesktopSettings.Builder builder = DesktopSettings.builder();

    boolean isEmpty() {
        return builder.build().isEmpty();
    }

    <T> void set(ThemeKey<T> key, @Nullable T value, Setting setting) {
        if (value != null && key.accepts(value)) {
            builder.set(key, value, setting.origin());
        } else if (value != null) {
            setting.reject("a value fit for " + key.path());
        }
    }

    /** Sets a value of one variant only. */
    <T> void set(ColorMode mode, ThemeKey<T> key, @Nullable T value, Setting setting) {
        if (value != null && key.accepts(value)) {
            builder.set(mode, key, value, setting.origin());
        } else if (value != null) {
            setting.reject("a value fit for " + key.path());
        }
    }

    @SafeVarargs
    final void color(@Nullable Rgba color, Setting setting, ThemeKey<Rgba>... keys) {
        for (ThemeKey<Rgba> key : keys) {
            set(key, color, setting);
        }
    }

    void accent(@Nullable Rgba color, Setting setting) {
        color(
                color,
                setting,
                ThemeKeys.DEFAULTS_ACCENT_COLOR,
                ThemeKeys.DEFAULTS_SELECTION_BACKGROUND,
                ThemeKeys.DEFAULTS_FOCUS_RING_COLOR);
    }

    void font(FontKeys keys, @Nullable Font font, Setting setting) {
        if (font == null) {
            return;
        }
        set(keys.family(), font.family().isEmpty() ? null : font.family(), setting);
        set(keys.weight(), font.weight(), setting);
        set(keys.style(), font.style(), setting);
        if (font.size() > MAX_FONT_SIZE) {
            setting.reject("a font size of at most 1000");
        } else if (font.size() > 0) {
            set(font.inPixels() ? keys.pixels() : keys.points(), font.size(), setting);
        }
    }

    void reduceMotion(boolean reduce) {
        builder.reduceMotion(reduce);
    }

    void highContrast() {
        builder.highContrast(true);
    }
}
