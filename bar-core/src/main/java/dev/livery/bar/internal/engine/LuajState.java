package dev.livery.bar.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.loop.Messages;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LoadState;
import org.luaj.vm2.LuaClosure;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaThread;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.OrphanedThread;
import org.luaj.vm2.Varargs;
import org.luaj.vm2.compiler.LuaC;
import org.luaj.vm2.lib.Bit32Lib;
import org.luaj.vm2.lib.CoroutineLib;
import org.luaj.vm2.lib.DebugLib;
import org.luaj.vm2.lib.PackageLib;
import org.luaj.vm2.lib.StringLib;
import org.luaj.vm2.lib.TableLib;
import org.luaj.vm2.lib.jse.JseBaseLib;
import org.luaj.vm2.lib.jse.JseMathLib;
import org.luaj.vm2.lib.jse.JseOsLib;

/** One state of LuaJ. */
final class LuajState implements LuaEngine.State {
    private final Globals globals = new Globals();
    private final Set<LuaThread> coroutines = Collections.newSetFromMap(new WeakHashMap<>());
    private final LuaValue stringMethods;
    private LuaValue entry = LuaValue.NIL;
    private boolean closed;

    private LuajState() {
        List.of(
                        new JseBaseLib(),
                        new PackageLib(),
                        new Bit32Lib(),
                        new TableLib(),
                        new StringLib(),
                        new CoroutineLib(),
                        new JseMathLib(),
                        new LuajFiles(),
                        new JseOsLib(),
                        new Overseer())
                .forEach(globals::load);
        LoadState.install(globals);
        LuaC.install(globals);
        stringMethods = LuaValue.tableOf(new LuaValue[] {LuaValue.INDEX, globals.get("string")});
    }

    static LuaEngine.State open(String chunk, String chunkName, LuaEngine.Bridge host) {
        LuajState state = new LuajState();
        state.run(state.compile(Resources.text(LuajState.class, "luaj.lua"), chunkName), LuajLibrary.corrections());
        LuaValue answer = LuajLibrary.function(arguments -> {
            try {
                return toLua(host.call(fromLua(arguments)));
            } catch (RuntimeException e) {
                throw LuajLibrary.raised(LuajLibrary.string(Messages.describe(e)));
            }
        });
        state.entry = state.run(state.compile(chunk, chunkName), answer).arg1();
        return state;
    }

    @Override
    public List<@Nullable String> call(List<@Nullable String> arguments) {
        if (closed) {
            throw new IllegalStateException("the Lua state is closed");
        }
        return fromLua(run(entry, toLua(arguments)));
    }

    /** Each coroutine is a thread, which would keep the whole state alive. */
    @Override
    public void close() {
        closed = true;
        for (LuaThread coroutine : List.copyOf(coroutines)) {
            if (coroutine.getStatus().equals("suspended")) {
                coroutine.resume(LuaValue.NONE);
            }
        }
    }

    private LuaValue compile(String source, String name) {
        return globals.load(new ByteArrayInputStream(source.getBytes(UTF_8)), name, "t", globals);
    }

    private Varargs run(LuaValue function, Varargs arguments) {
        // LuaJ keeps one table of string methods for all states.
        LuaString.s_metatable = stringMethods;
        Varargs outcome = LuajLibrary.protectedCall(function, arguments);
        if (!outcome.arg1().toboolean()) {
            throw new IllegalStateException(outcome.arg(2).tojstring());
        }
        return outcome.subargs(2);
    }

    private static Varargs toLua(List<@Nullable String> texts) {
        List<LuaValue> values = new ArrayList<>();
        texts.forEach(text -> values.add(text == null ? LuaValue.NIL : LuajLibrary.string(text)));
        return LuaValue.varargsOf(values.toArray(LuaValue[]::new));
    }

    private static List<@Nullable String> fromLua(Varargs values) {
        List<@Nullable String> texts = new ArrayList<>();
        for (int i = 1; i <= values.narg(); i++) {
            texts.add(values.arg(i).isstring() ? LuajLibrary.text(values.arg(i), UTF_8) : null);
        }
        return texts;
    }

    /** The debug library, which sees each call and each instruction. */
    private final class Overseer extends DebugLib {
        @Override
        public void onCall(LuaClosure function, Varargs arguments, LuaValue[] stack) {
            if (!globals.running.isMainThread()) {
                coroutines.add(globals.running);
            }
            super.onCall(function, arguments, stack);
        }

        @Override
        public void onInstruction(int pc, Varargs values, int top) {
            if (closed) {
                throw new OrphanedThread();
            }
            super.onInstruction(pc, values, top);
        }

        /** LuaJ would add this to the message of every error. */
        @Override
        public String traceback(int level) {
            return "";
        }
    }
}
