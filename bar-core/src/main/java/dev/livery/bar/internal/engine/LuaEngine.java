package dev.livery.bar.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One implementation of Lua. Only text and nil cross to it, as UTF-8; Lua's bytes that are not UTF-8 arrive as U+FFFD. */
public interface LuaEngine {
    /** A function of either side, as the other sees it. */
    @FunctionalInterface
    interface Bridge {
        List<@Nullable String> call(List<@Nullable String> arguments);
    }

    /** A Lua state. One thread uses it, and never from inside a call of its host function. */
    interface State extends Bridge, AutoCloseable {
        /** Calls the function that the chunk returned. What that raises becomes an IllegalStateException. */
        @Override
        List<@Nullable String> call(List<@Nullable String> arguments);

        @Override
        void close();
    }

    /** Returns what {@code LIVERY_LUA} calls it. */
    String name();

    /**
     * Opens a state with the standard libraries, {@code debug} included, and no way into Java or C. It runs a chunk
     * with the host function as its argument. That function takes strings, numbers and nil, from any coroutine, and what
     * it throws is raised in Lua as the exception's message.
     *
     * @param chunkName the chunk's {@code source} in {@code debug.getinfo}
     */
    State open(String chunk, String chunkName, Bridge host);
}
