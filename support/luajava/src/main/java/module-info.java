/** The classes of luajava, with Lua 5.4 for Linux and a loader for it. */
module party.iroiro.luajava {
    requires static org.jspecify;

    exports dev.livery.luajava to
            dev.livery.bar;
    exports party.iroiro.luajava to
            dev.livery.bar;
    exports party.iroiro.luajava.lua54 to
            dev.livery.bar;
    exports party.iroiro.luajava.value to
            dev.livery.bar;
}
