package dev.livery.bar.internal.run;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import java.util.LinkedHashMap;
import java.util.Map;

/** The theme as the signals {@code theme.*}. */
final class ThemeSignals {
    private static final String DEFAULTS = "defaults.";

    private ThemeSignals() {}

    static Map<String, String> of(ResolvedTheme theme) {
        Map<String, String> signals = new LinkedHashMap<>();
        signals.put("theme.name", theme.name());
        signals.put("theme.mode", theme.mode() == ColorMode.DARK ? "dark" : "light");
        signals.put("theme.icon_theme", theme.iconTheme().orElse(""));
        for (ThemeKey<?> key : ThemeKey.all()) {
            Object value = key.path().startsWith(DEFAULTS) ? theme.find(key).orElse(null) : null;
            if (value instanceof Rgba || value instanceof String) {
                signals.put("theme." + key.path().substring(DEFAULTS.length()), value.toString());
            }
        }
        return signals;
    }
}
