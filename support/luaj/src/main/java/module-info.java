/** The interpreter and the libraries of LuaJ, unchanged. */
module org.luaj {
    exports org.luaj.vm2 to
            dev.livery.bar;
    exports org.luaj.vm2.compiler to
            dev.livery.bar;
    exports org.luaj.vm2.lib to
            dev.livery.bar;
    exports org.luaj.vm2.lib.jse to
            dev.livery.bar;
}
