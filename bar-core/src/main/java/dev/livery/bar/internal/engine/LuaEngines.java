package dev.livery.bar.internal.engine;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.base.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Chooses the engine. */
public final class LuaEngines {
    private LuaEngines() {}

    /** Returns the engine that {@code LIVERY_LUA} names; for none, Lua 5.4 where its library loads, and else LuaJ. */
    public static LuaEngine choose(Services services) {
        String name = services.variable("LIVERY_LUA").orElse("").strip().toLowerCase(Locale.ROOT);
        if (name.equals(JavaEngine.NAME)) {
            return new JavaEngine();
        }
        if (!name.isEmpty() && !name.equals(NativeEngine.NAME)) {
            throw new ConfigException("LIVERY_LUA must be lua54 or luaj, not " + Text.excerpt(name));
        }
        List<Path> folders = new ArrayList<>();
        services.xdgDirs().runtimeDir().map(Path::of).ifPresent(folders::add);
        folders.add(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            return new NativeEngine(folders);
        } catch (LinkageError e) {
            String problem = "Lua 5.4 does not load (" + Messages.describe(e) + ")";
            if (!name.isEmpty()) {
                throw new ConfigException(problem);
            }
            services.messages().warn(problem + ", so the configuration runs on LuaJ, which is Lua 5.2");
            return new JavaEngine();
        }
    }
}
