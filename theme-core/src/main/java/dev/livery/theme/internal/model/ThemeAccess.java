package dev.livery.theme.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets connectors open and make a {@code ResolvedTheme}, which installs this when its class is loaded.
 *
 * @param <T> always {@code ResolvedTheme}, which lies above the model
 */
public abstract class ThemeAccess<T> {
    private static volatile @Nullable ThemeAccess<?> installed;

    public static void install(ThemeAccess<?> access) {
        installed = access;
    }

    @SuppressWarnings("unchecked") // Only one class installs itself.
    public static <T> ThemeAccess<T> get() {
        return (ThemeAccess<T>) Objects.requireNonNull(installed);
    }

    public abstract Resolution resolution(T theme);

    public abstract T theme(Resolution resolution);
}
