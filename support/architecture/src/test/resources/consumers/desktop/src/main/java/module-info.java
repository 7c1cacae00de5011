module desktop {
    requires dev.livery.bar;
    requires dev.livery.icons;
    requires dev.livery.shell;
    requires dev.livery.theme.fx;
    requires dev.livery.theme.gtk;
    requires dev.livery.theme.swing;
    requires javafx.controls;

    uses dev.livery.theme.spi.ThemeReader;
    uses dev.livery.theme.spi.ToolkitConnector;
}
