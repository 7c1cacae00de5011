/** All that a GTK 4 program needs for the desktop's theme: the connector, icons and the readers of every system. */
module dev.livery.starter.gtk {
    requires transitive dev.livery.icons;
    requires transitive dev.livery.starter;
    requires transitive dev.livery.theme.gtk;
}
