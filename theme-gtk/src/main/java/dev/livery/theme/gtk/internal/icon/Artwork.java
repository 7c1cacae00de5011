package dev.livery.theme.gtk.internal.icon;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.icons.Icons;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRole;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Where a paintable gets its picture from, whatever the theme. A still picture is an animation of one frame. */
@FunctionalInterface
public interface Artwork {

    Optional<AnimatedIcon> find(int size, int scale, ResolvedTheme theme);

    static Artwork of(IconRole role) {
        Objects.requireNonNull(role, "role");
        return (size, scale, theme) -> Icons.find(role, size, scale, theme).map(Artwork::still);
    }

    static Artwork of(IconData icon) {
        return (_, _, _) -> Optional.of(still(icon));
    }

    static Artwork custom(CustomRole role) {
        Objects.requireNonNull(role, "role");
        return (size, scale, theme) -> Icons.find(role, size, scale, theme).map(Artwork::still);
    }

    static Artwork file(FileType type) {
        Objects.requireNonNull(type, "type");
        return (size, scale, theme) -> Icons.find(type, size, scale, theme).map(Artwork::still);
    }

    /** The first of the names that has an icon. */
    static Artwork named(List<String> names) {
        return (size, scale, theme) -> names.stream()
                .flatMap(name -> Icons.find(name, size, scale, theme).stream())
                .findFirst()
                .map(Artwork::still);
    }

    static Artwork loading() {
        return Icons::loadingIndicator;
    }

    private static AnimatedIcon still(IconData icon) {
        return new AnimatedIcon.Frames(List.of(icon), Duration.ofSeconds(1));
    }
}
