/**
 * The {@code livery} command. It exports nothing, and finds readers, connectors and galleries as services.
 *
 * @uses dev.livery.bar.internal.frontend.Frontend
 * @uses dev.livery.gallery.Gallery
 * @uses dev.livery.theme.spi.ThemeReader
 * @uses dev.livery.theme.spi.ToolkitConnector
 */
module dev.livery.cli {
    requires dev.livery.bar;
    requires dev.livery.base;
    requires dev.livery.gallery;
    requires dev.livery.icons;
    requires dev.livery.shell;
    requires dev.livery.shell.editor;
    requires dev.livery.theme;
    requires info.picocli;
    requires static org.jspecify;

    opens dev.livery.cli to
            info.picocli;
    opens dev.livery.cli.bar to
            info.picocli;
    opens dev.livery.cli.commands to
            info.picocli;
    opens dev.livery.cli.console to
            info.picocli;
    opens dev.livery.cli.icon to
            info.picocli;
    opens dev.livery.cli.workbench to
            info.picocli;
    opens dev.livery.cli.theme to
            info.picocli;

    uses dev.livery.bar.internal.frontend.Frontend;
    uses dev.livery.gallery.Gallery;
    uses dev.livery.theme.spi.ThemeReader;
    uses dev.livery.theme.spi.ToolkitConnector;
}
