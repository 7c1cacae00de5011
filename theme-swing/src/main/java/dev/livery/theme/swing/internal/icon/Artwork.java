package dev.livery.theme.swing.internal.icon;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.icons.Icons;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRole;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an icon shows, whatever the theme.
 *
 * @param turnsRound whether it points along the line of text, and so is mirrored where that runs from the right
 */
public record Artwork(String name, boolean turnsRound, Finder finder) {
    private static final Set<IconRole> DIRECTED =
            Set.of(IconRole.NAV_BACK, IconRole.NAV_FORWARD, IconRole.ACTION_UNDO, IconRole.ACTION_REDO);

    interface Finder {
        Optional<AnimatedIcon> find(int size, int scale, ResolvedTheme theme);
    }

    public static Artwork of(IconRole role) {
        return new Artwork(
                role.toString(),
                DIRECTED.contains(role),
                (size, scale, theme) -> still(Icons.find(role, size, scale, theme)));
    }

    public static Artwork custom(CustomRole role) {
        return new Artwork(role.toString(), false, (size, scale, theme) -> still(Icons.find(role, size, scale, theme)));
    }

    public static Artwork file(FileType type) {
        return new Artwork(type.toString(), false, (size, scale, theme) -> still(Icons.find(type, size, scale, theme)));
    }

    public static Artwork named(String name) {
        return new Artwork(name, false, (size, scale, theme) -> still(Icons.find(name, size, scale, theme)));
    }

    public static Artwork loading() {
        return new Artwork("loading", false, Icons::loadingIndicator);
    }

    private static Optional<AnimatedIcon> still(Optional<IconData> found) {
        return found.map(icon -> new AnimatedIcon.Frames(List.of(icon), Duration.ofSeconds(1)));
    }
}
