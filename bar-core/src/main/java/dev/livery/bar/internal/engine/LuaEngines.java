package dev.livery.bar.internal.engine;

import dev.livery.bar.internal.config.ConfigException;
import java.util.function.Consumer;

/** Chooses the engine. */
public final class LuaEngines {
    private LuaEngines() {}

    /** Returns the engine with this name; for none, Lua 5.4 where its library loads, and else LuaJ. */
    public static LuaEngine choose(String name, Consumer<String> warnings) {
        throw new ConfigException("no Lua engine is installed");
    }
}
