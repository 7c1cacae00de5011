package dev.livery.bar.internal.script;

import dev.livery.bar.internal.engine.LuaEngine;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * What a configuration runs in.
 *
 * @param loop the thread of Lua and the signal bus
 * @param exit ends the bar with a status
 * @param callbackFailed shows the user an error that has been logged
 */
public record ScriptContext(
        Services services,
        EventLoop loop,
        ProviderHost providers,
        LuaEngine engine,
        IntConsumer exit,
        Consumer<String> callbackFailed) {}
