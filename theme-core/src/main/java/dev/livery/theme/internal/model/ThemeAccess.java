package dev.livery.theme.internal.model;

import dev.livery.theme.ResolvedTheme;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets internal packages open and make a {@link ResolvedTheme}, which installs this when its class is loaded. */
public abstract class ThemeAccess {
    private static volatile @Nullable ThemeAccess installed;

    public static void install(ThemeAccess access) {
        installed = access;
    }

    public static ThemeAccess get() {
        return Objects.requireNonNull(installed);
    }

    public abstract Resolution resolution(ResolvedTheme theme);

    public abstract ResolvedTheme theme(Resolution resolution);
}
