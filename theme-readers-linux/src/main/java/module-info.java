/**
 * Reads and follows the theme of KDE, GNOME and the other Linux desktops. It has no API: with this module present,
 * {@link dev.livery.theme.SystemTheme} finds its {@link dev.livery.theme.spi.ThemeReader}.
 */
module dev.livery.theme.linux {
    requires dev.livery.base;
    requires static org.jspecify;
    requires dev.livery.dbus;
    requires dev.livery.theme;

    provides dev.livery.theme.internal.dialog.DesktopDialog with
            dev.livery.theme.linux.dialog.PortalDialog;
    provides dev.livery.theme.spi.ThemeReader with
            dev.livery.theme.linux.LinuxReader;
}
