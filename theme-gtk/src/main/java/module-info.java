import org.jspecify.annotations.NullMarked;

/**
 * Applies a Livery theme to GTK 4.16 and later, through java-gi. Start at {@link dev.livery.theme.gtk.GtkTheme}. Only
 * {@link dev.livery.theme.gtk.GtkIcons} needs the module {@code dev.livery.icons}.
 *
 * @provides dev.livery.theme.spi.ToolkitConnector for the toolkit {@code gtk} and the format {@code gtk-css}
 */
@NullMarked
module dev.livery.theme.gtk {
    requires static org.jspecify;
    requires static dev.livery.icons;
    requires dev.livery.base;
    requires dev.livery.gtk;
    requires transitive dev.livery.theme;
    requires transitive org.gnome.gtk;

    exports dev.livery.theme.gtk;
    exports dev.livery.theme.gtk.internal to
            dev.livery.bar.gtk;
    exports dev.livery.theme.gtk.internal.display to
            dev.livery.bar.gtk,
            dev.livery.gallery.gtk,
            dev.livery.shell.gtk;
    // java-gi registers the paintable as a GObject type.
    exports dev.livery.theme.gtk.internal.icon to
            org.gnome.glib,
            org.gnome.gtk;

    provides dev.livery.theme.spi.ToolkitConnector with
            dev.livery.theme.gtk.internal.connector.GtkConnector;
}
