package dev.livery.bar.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.luajava.LuaLibrary;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import party.iroiro.luajava.JFunction;
import party.iroiro.luajava.Lua;
import party.iroiro.luajava.LuaNatives;
import party.iroiro.luajava.lua54.Lua54;

/** PUC Lua 5.4, through luajava. Its methods for strings spoil four-byte UTF-8, so only bytes cross. */
final class NativeEngine implements LuaEngine {
    static final String NAME = "lua54";
    private static final int ALL_RESULTS = -1;
    private static final int RAISE = -1;

    private final String prelude = Resources.text(NativeEngine.class, "lua54.lua");
    private ByteBuffer outgoing = ByteBuffer.allocateDirect(64 << 10);

    /** Throws a {@link LinkageError} if the library does not load from any of these folders. */
    NativeEngine(List<Path> scratchFolders) {
        LuaLibrary.load(scratchFolders);
        new Lua54().close();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public State open(String chunk, String chunkName, Bridge host) {
        NativeState state = new NativeState();
        try {
            state.run(chunk, chunkName, host);
            return state;
        } catch (RuntimeException e) {
            state.close();
            throw e;
        }
    }

    private ByteBuffer encoded(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > outgoing.capacity()) {
            outgoing = ByteBuffer.allocateDirect(Math.max(bytes.length, 2 * outgoing.capacity()));
        }
        return outgoing.clear().put(bytes).flip();
    }

    /** Between calls its stack holds only the chunk's function. */
    private final class NativeState implements State {
        private final Lua54 main = new Lua54();
        private final LuaNatives lua = main.getLuaNatives();
        private final long stack = main.getPointer();
        private boolean closed;

        void run(String chunk, String chunkName, Bridge host) {
            ThreadLocale.usePlain();
            lua.luaL_openlibs(stack);
            compile(chunk, chunkName);
            compile(prelude, chunkName);
            lua.luaJ_pushfunction(stack, (JFunction) thread -> answer(thread, host));
            lua.luaJ_pushfunction(stack, (JFunction) thread -> answer(thread, _ -> {
                ThreadLocale.usePlain();
                return List.<@Nullable String>of();
            }));
            check(lua.lua_pcall(stack, 2, 1, 0));
            check(lua.lua_pcall(stack, 1, 1, 0));
        }

        @Override
        public List<@Nullable String> call(List<@Nullable String> arguments) {
            if (closed) {
                throw new IllegalStateException("the Lua state is closed");
            }
            try {
                lua.lua_pushvalue(stack, 1);
                push(stack, arguments);
                check(lua.lua_pcall(stack, arguments.size(), ALL_RESULTS, 0));
                return read(stack, 2);
            } finally {
                lua.lua_settop(stack, 1);
            }
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                main.close();
            }
        }

        private int answer(Lua thread, Bridge host) {
            long caller = thread.getPointer();
            try {
                // Closing runs the user's finalizers, which must start nothing.
                List<@Nullable String> results = closed ? List.of() : host.call(read(caller, 1));
                push(caller, results);
                return results.size();
            } catch (RuntimeException e) {
                push(caller, List.of(Messages.describe(e)));
                return RAISE;
            } finally {
                if (caller != stack) {
                    // luajava would hold on to each coroutine that it has seen.
                    thread.close();
                }
            }
        }

        private void compile(String source, String name) {
            ByteBuffer bytes = encoded(source);
            check(lua.luaJ_loadbuffer(stack, bytes, 0, bytes.limit(), name));
        }

        private void check(int status) {
            if (status != 0) {
                throw new IllegalStateException(text(stack, -1));
            }
        }

        private void push(long thread, List<@Nullable String> values) {
            if (lua.lua_checkstack(thread, values.size() + 4) == 0) {
                throw new IllegalStateException("Lua has no room for " + values.size() + " values");
            }
            for (String value : values) {
                if (value == null) {
                    lua.lua_pushnil(thread);
                } else {
                    ByteBuffer bytes = encoded(value);
                    lua.luaJ_pushlstring(thread, bytes, 0, bytes.limit());
                }
            }
        }

        private List<@Nullable String> read(long thread, int from) {
            List<@Nullable String> values = new ArrayList<>();
            for (int i = from, top = lua.lua_gettop(thread); i <= top; i++) {
                values.add(text(thread, i));
            }
            return values;
        }

        private @Nullable String text(long thread, int index) {
            if (lua.lua_isstring(thread, index) == 0
                    || !(lua.luaJ_todirectbuffer(thread, index) instanceof ByteBuffer view)) {
                return null;
            }
            byte[] bytes = new byte[view.capacity()];
            view.get(0, bytes);
            return new String(bytes, UTF_8);
        }
    }
}
