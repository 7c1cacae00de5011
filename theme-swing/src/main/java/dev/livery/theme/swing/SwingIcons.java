package dev.livery.theme.swing;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.swing.internal.icon.Artwork;
import java.util.Objects;

/**
 * Makes icons of the theme's small size.
 *
 * <pre>{@code
 * JButton save = new JButton("Save", SwingIcons.of(IconRole.ACTION_SAVE));
 * }</pre>
 *
 * <p>This class alone needs the module {@code dev.livery.icons}; without that, its methods throw
 * {@link IllegalStateException}.
 */
public final class SwingIcons {
    private SwingIcons() {}

    /** Returns the icon of a role. */
    public static ThemedIcon of(IconRole role) {
        requireIconsModule();
        return new LiveIcon(Artwork.of(Objects.requireNonNull(role, "role")));
    }

    /** Returns the icon of one of the application's own roles. */
    public static ThemedIcon custom(CustomRole role) {
        requireIconsModule();
        return new LiveIcon(Artwork.custom(Objects.requireNonNull(role, "role")));
    }

    /** Returns the icon of a file or a MIME type. */
    public static ThemedIcon file(FileType type) {
        return new LiveIcon(Artwork.file(Objects.requireNonNull(type, "type")));
    }

    /** Returns the icon that the icon theme has under a name, such as {@code folder-music-symbolic}. */
    public static ThemedIcon named(String name) {
        requireIconsModule();
        return new LiveIcon(Artwork.named(Objects.requireNonNull(name, "name")));
    }

    /** Returns the set's loading indicator. It moves only while it shows, and not at all under reduced motion. */
    public static ThemedIcon loading() {
        requireIconsModule();
        return new LiveIcon(Artwork.loading());
    }

    private static void requireIconsModule() {
        try {
            Class.forName("dev.livery.icons.Icons", false, SwingIcons.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "SwingIcons needs dev.livery:icons; on the module path, also add 'requires dev.livery.icons'", e);
        }
    }
}
