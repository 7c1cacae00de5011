/**
 * Draws the bar in GTK 4, on Wayland layer shell. It has no API.
 *
 * @provides dev.livery.bar.internal.frontend.Frontend for {@code livery bar}
 */
module dev.livery.bar.gtk {
    requires dev.livery.bar;
    requires dev.livery.base;
    requires dev.livery.gtk;
    requires dev.livery.theme.gtk;
    requires static org.jspecify;

    provides dev.livery.bar.internal.frontend.Frontend with
            dev.livery.bar.gtk.GtkBar;
}
