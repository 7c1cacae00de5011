/** The interpreter and the libraries of LuaJ, unchanged. */
module org.luaj {
    exports org.luaj.vm2;
    exports org.luaj.vm2.compiler;
    exports org.luaj.vm2.lib;
    exports org.luaj.vm2.lib.jse;
}
