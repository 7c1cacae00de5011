/**
 * The theme model: presets, TOML files, merging, resolving and the desktop's own theme. It holds no toolkit and no
 * native code.
 *
 * @uses dev.livery.theme.spi.ThemeReader to read the desktop
 * @uses dev.livery.theme.spi.IconSet to find the installed icon sets
 */
module dev.livery.theme {
    requires dev.livery.base;
    requires static org.jspecify;
    requires org.tomlj;

    exports dev.livery.theme;
    exports dev.livery.theme.dialog;
    exports dev.livery.theme.spi;
    exports dev.livery.theme.internal.color to
            dev.livery.shell;
    exports dev.livery.theme.internal.connector to
            dev.livery.shell,
            dev.livery.theme.gtk,
            dev.livery.theme.fx,
            dev.livery.theme.swing;
    exports dev.livery.theme.internal.dialog to
            dev.livery.theme.fx,
            dev.livery.theme.gtk,
            dev.livery.theme.linux,
            dev.livery.theme.swing;
    exports dev.livery.theme.internal.icons to
            dev.livery.icons;
    exports dev.livery.theme.internal.model to
            dev.livery.theme.fx;
    exports dev.livery.theme.internal.x11 to
            dev.livery.theme.linux;

    uses dev.livery.theme.internal.dialog.DesktopDialog;
    uses dev.livery.theme.spi.IconSet;
    uses dev.livery.theme.spi.ThemeReader;
}
