/** Text, key and TOML files, XDG folders, atomic writes and file watches. It serves Livery's own modules and is no API. */
module dev.livery.base {
    requires com.github.albfernandez.juniversalchardet;
    requires static org.jspecify;
    requires org.tomlj;

    exports dev.livery.base to
            dev.livery.bar,
            dev.livery.bar.gtk,
            dev.livery.cli,
            dev.livery.icons,
            dev.livery.shell,
            dev.livery.theme,
            dev.livery.theme.gtk,
            dev.livery.theme.linux;
    exports dev.livery.base.toml to
            dev.livery.icons,
            dev.livery.shell,
            dev.livery.theme;
}
