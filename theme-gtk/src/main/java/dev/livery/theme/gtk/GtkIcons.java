package dev.livery.theme.gtk;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.theme.gtk.internal.icon.Artwork;
import dev.livery.theme.gtk.internal.icon.GIcons;
import dev.livery.theme.gtk.internal.icon.IconPaintable;
import dev.livery.theme.gtk.internal.icon.Images;
import dev.livery.theme.spi.IconRole;
import java.util.List;
import org.gnome.gdk.Paintable;
import org.gnome.gio.Icon;
import org.gnome.gtk.Image;

/**
 * Icons from the theme that is applied to GTK. Each follows the theme's icon set and icon theme and is drawn at the size that
 * it is shown at. In a {@code GtkImage}, a symbolic one takes the colour of the text around it.
 *
 * {@snippet :
 * button.setChild(GtkIcons.image(IconRole.ACTION_SAVE));
 * entry.setIconFromPaintable(EntryIconPosition.PRIMARY, GtkIcons.of(IconRole.ACTION_SEARCH));
 * }
 *
 * <p>Call it on GTK's thread. This class alone needs the module {@code dev.livery.icons}; without that, its methods
 * throw {@link IllegalStateException}.
 */
public final class GtkIcons {
    private GtkIcons() {}

    /** Returns the icon of a role. */
    public static Paintable of(IconRole role) {
        prepare();
        return IconPaintable.of(Artwork.of(role));
    }

    /** Returns a {@code GIcon} as an icon: one of names, a file, bytes or a texture. Emblems are left out. */
    public static Paintable of(Icon icon) {
        prepare();
        return GIcons.paintable(icon);
    }

    /** Returns the icon of one of the application's own roles. */
    public static Paintable custom(CustomRole role) {
        prepare();
        return IconPaintable.of(Artwork.custom(role));
    }

    /** Returns the icon of a file or a MIME type. */
    public static Paintable file(FileType type) {
        prepare();
        return IconPaintable.of(Artwork.file(type));
    }

    /** Returns the icon that the icon theme has under a name, such as {@code folder-music-symbolic}. */
    public static Paintable named(String name) {
        prepare();
        return IconPaintable.of(Artwork.named(List.of(name)));
    }

    /** Returns the set's loading indicator. It moves only while it shows, and not at all under reduced motion. */
    public static Paintable loading() {
        prepare();
        return IconPaintable.of(Artwork.loading());
    }

    /** Returns a widget that shows a role's icon at the theme's size, with the role's name for screen readers. */
    public static Image image(IconRole role) {
        Paintable icon = of(role);
        String words = role.toString()
                .replaceAll("^(dialog|window|action|nav|status)-|-generic$", "")
                .replace('-', ' ');
        return Images.labelled(icon, Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }

    private static void prepare() {
        GtkLibrary.require();
        try {
            Class.forName("dev.livery.icons.Icons", false, GtkIcons.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "GtkIcons needs dev.livery:icons; on the module path, also add 'requires dev.livery.icons'", e);
        }
    }
}
