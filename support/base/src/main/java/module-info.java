/** Key files, XDG folders, atomic writes and file watches. It serves Livery's own modules and is no API. */
module dev.livery.base {
    requires static org.jspecify;

    exports dev.livery.base to
            dev.livery.bar,
            dev.livery.bar.gtk,
            dev.livery.cli,
            dev.livery.gtk,
            dev.livery.icons,
            dev.livery.shell,
            dev.livery.shell.editor,
            dev.livery.theme,
            dev.livery.theme.fx,
            dev.livery.theme.gtk,
            dev.livery.theme.linux;
}
