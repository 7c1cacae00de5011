import org.jspecify.annotations.NullMarked;

/**
 * Every direct call that Livery makes into GTK's libraries, as typed methods. It serves Livery's own modules and is no
 * API. A class has the name of its type in C, and a method that of its function without the prefix.
 *
 * <p>java-gi links every function of a class at the first call of one, and each of its getters adds a reference that
 * keeps a widget alive. Here a function is found at its own first call, and an object is a plain address.
 */
@NullMarked
module dev.livery.gtk {
    requires static org.jspecify;
    requires transitive org.gnome.gtk;

    exports dev.livery.gtk to
            dev.livery.bar.gtk,
            dev.livery.shell.gtk,
            dev.livery.theme.gtk;
    exports dev.livery.gtk.adwaita to
            dev.livery.theme.gtk;
    exports dev.livery.gtk.base to
            dev.livery.bar.gtk,
            dev.livery.shell.gtk,
            dev.livery.theme.gtk;
    exports dev.livery.gtk.gdk to
            dev.livery.bar.gtk,
            dev.livery.shell.gtk,
            dev.livery.theme.gtk;
    exports dev.livery.gtk.glib to
            dev.livery.bar.gtk,
            dev.livery.shell.gtk,
            dev.livery.theme.gtk;
    exports dev.livery.gtk.libc to
            dev.livery.bar.gtk;
    exports dev.livery.gtk.pango to
            dev.livery.bar.gtk,
            dev.livery.shell.gtk;
    exports dev.livery.gtk.wayland to
            dev.livery.bar.gtk,
            dev.livery.theme.gtk;
}
