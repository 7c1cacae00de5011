package dev.livery.icons.internal.sets;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.spi.IconRequest;

/** Themes that differ only in their icons. */
public final class Themes {
    private Themes() {}

    public static ResolvedTheme withSet(String set) {
        return with("icon_set = '" + set + "'");
    }

    public static ResolvedTheme withIconTheme(String name) {
        return with("icon_set = 'freedesktop'\nicon_theme = '" + name + "'");
    }

    public static IconRequest request(String set) {
        return IconRequest.of(16, 1, withSet(set));
    }

    private static ResolvedTheme with(String toml) {
        return Theme.preset("material").merge(Theme.parse(toml)).resolve(ColorMode.LIGHT);
    }
}
