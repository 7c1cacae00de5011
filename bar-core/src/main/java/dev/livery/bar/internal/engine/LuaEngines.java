package dev.livery.bar.internal.engine;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.loop.Services;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Chooses the engine. */
public final class LuaEngines {
    private LuaEngines() {}

    /** Returns Lua 5.4. */
    public static LuaEngine choose(Services services) {
        List<Path> folders = new ArrayList<>();
        services.variable("XDG_RUNTIME_DIR").map(Path::of).ifPresent(folders::add);
        folders.add(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            return new NativeEngine(folders);
        } catch (LinkageError e) {
            throw new ConfigException("Lua 5.4 does not load: " + e.getMessage());
        }
    }
}
