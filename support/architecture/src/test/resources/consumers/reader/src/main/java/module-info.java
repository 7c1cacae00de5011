module reader {
    requires dev.livery.theme;

    provides dev.livery.theme.spi.ThemeReader with
            reader.PinkReader;
}
