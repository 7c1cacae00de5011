import org.jspecify.annotations.NullMarked;

/**
 * Applies a Livery theme to Swing, through FlatLaf. Start at {@link dev.livery.theme.swing.SwingTheme}. Only
 * {@link dev.livery.theme.swing.SwingIcons} needs the module {@code dev.livery.icons}.
 *
 * @provides dev.livery.theme.spi.ToolkitConnector for the toolkit {@code swing} and the format {@code flatlaf}
 */
@NullMarked
module dev.livery.theme.swing {
    requires static org.jspecify;
    requires static dev.livery.icons;
    requires transitive com.formdev.flatlaf;
    requires transitive dev.livery.theme;
    requires transitive java.desktop;

    exports dev.livery.theme.swing;

    // Swing creates delegates by reflection, from an unnamed module.
    opens dev.livery.theme.swing.internal.ui;

    provides dev.livery.theme.spi.ToolkitConnector with
            dev.livery.theme.swing.internal.service.SwingConnector;
}
