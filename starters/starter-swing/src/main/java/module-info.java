/** All that a Swing program needs for the desktop's theme: the connector, icons and the readers of every system. */
module dev.livery.starter.swing {
    requires transitive dev.livery.icons;
    requires transitive dev.livery.starter;
    requires transitive dev.livery.theme.swing;
}
