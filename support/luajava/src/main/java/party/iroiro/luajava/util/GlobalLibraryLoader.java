package party.iroiro.luajava.util;

import dev.livery.luajava.LuaLibrary;
import java.nio.file.Path;
import java.util.List;
import party.iroiro.luajava.LuaNatives;

/** Stands in for luajava's class of this name, so that the binding loads through {@link LuaLibrary}. */
public final class GlobalLibraryLoader {
    private GlobalLibraryLoader() {}

    public static String load(String name) {
        LuaLibrary.load(List.of(Path.of(System.getProperty("java.io.tmpdir"))));
        return name;
    }

    /** Refuses to make Lua's symbols global, as C modules would need. */
    public static void register(Class<? extends LuaNatives> natives, boolean global) {
        if (global) {
            throw new UnsupportedOperationException(natives.getSimpleName() + " cannot be loaded globally");
        }
    }
}
