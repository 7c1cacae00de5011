package dev.livery.bar.internal.engine;

/** LuaJ, which is Lua 5.2 in Java. None of its classes is loaded until a state is opened. */
final class JavaEngine implements LuaEngine {
    static final String NAME = "luaj";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public State open(String chunk, String chunkName, Bridge host) {
        return LuajState.open(chunk, chunkName, host);
    }
}
