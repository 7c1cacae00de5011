/**
 * The theme model with the readers of every system. Nothing else requires a reader, so {@code jlink} and
 * {@code jpackage} would leave them out.
 */
module dev.livery.starter {
    requires transitive dev.livery.theme;
    requires dev.livery.theme.linux;
    requires dev.livery.theme.macos;
    requires transitive dev.livery.theme.windows;
}
