package dev.livery.icons;

import dev.livery.icons.internal.sets.DesktopName;
import dev.livery.icons.internal.sets.InstalledSets;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import java.util.List;
import java.util.Optional;

/**
 * Finds icons in the set that a theme names, and in other sets where that one has none. Safe from any thread.
 *
 * <p>A size is in logical pixels and a scale in device pixels for each of them; both must be 1 or more.
 */
public final class Icons {
    private static final Fallback SETS = new Fallback(
            InstalledSets.load(new FreedesktopSet()), DesktopName.of(System.getenv("XDG_CURRENT_DESKTOP")));

    private Icons() {}

    /** Returns a role's icon from the theme's set, else from Material, which has every role. */
    public static Optional<IconData> find(IconRole role, int size, int scale, ResolvedTheme theme) {
        return SETS.find(role, IconRequest.of(size, scale, theme));
    }

    /**
     * Returns a custom role's icon from the theme's set, else Material, Lucide, freedesktop and then any other
     * installed set. In each, the role's own artwork comes before the icon that it names.
     */
    public static Optional<IconData> find(CustomRole role, int size, int scale, ResolvedTheme theme) {
        return SETS.find(role, IconRequest.of(size, scale, theme));
    }

    /**
     * Returns the icon of this name in the theme's set; else that of the role which the name stands for, as both
     * {@code action-save} and {@code document-save} do; else the icon of this name in freedesktop, Material or Lucide.
     * A name that looks like a path finds nothing.
     */
    public static Optional<IconData> find(String name, int size, int scale, ResolvedTheme theme) {
        return SETS.find(name, IconRequest.of(size, scale, theme));
    }

    /**
     * Returns the icon of a file or a MIME type from the theme's set: its own, else that of a type which it derives from,
     * else a plain file or folder. Material stands in for a set that has none of these.
     */
    public static Optional<IconData> find(FileType type, int size, int scale, ResolvedTheme theme) {
        return SETS.find(type, IconRequest.of(size, scale, theme));
    }

    /**
     * Returns the loading indicator of the theme's set, else Material's. Under reduced motion it is a {@linkplain
     * AnimatedIcon#isStill() single frame}.
     */
    public static Optional<AnimatedIcon> loadingIndicator(int size, int scale, ResolvedTheme theme) {
        return SETS.loadingIndicator(IconRequest.of(size, scale, theme));
    }

    /** Returns the names of the built-in and installed sets, sorted. */
    public static List<String> sets() {
        return SETS.names();
    }
}
