module core {
    requires dev.livery.theme;
}
