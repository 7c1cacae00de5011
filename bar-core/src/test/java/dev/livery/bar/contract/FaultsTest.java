package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest extends Contract {
    @Test
    void aCallbackThatThrowsIsReportedAndTheRestRun() {
        start("""
                local later = { immediate = false }
                state.watch('k', function() error('plain') end, later)
                state.watch('k', function() error({}) end, later)
                state.watch('k', function() local function deep() return 1 + deep() end deep() end, later)
                state.watch('k', note, later)""");

        assertThat(eval("state.set('k', 1) return noted()")).isEqualTo("1,k");
        assertThat(messages)
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("error: init.lua:2: plain"),
                        second -> assertThat(second).startsWith("error: init.lua:3: table"),
                        third -> assertThat(third)
                                .startsWith("error: init.lua:4: ")
                                .contains("stack overflow"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true do end",
                "while true do pcall(function() while true do end end) end",
                "local function spin() while true do end end while true do xpcall(spin, spin) end",
                "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
                "coroutine.wrap(function() while true do pcall(state.set, 'n', os.clock()) end end)()"
            })
    void anEndlessWatcherIsStoppedAndNotCalledAgain(String loop) {
        environment.put("LIVERY_LUA_SECONDS", "0.25");
        start("\nstate.watch('k', function(k) if k then note('spins') " + loop
                + " end end)\nstate.watch('k', note, { immediate = false })");

        scene().publish("k", "1");
        scene().publish("k", "2");

        assertThat(eval("noted()")).isEqualTo("spins 1,k 2,k");
        assertThat(messages).containsExactly("error: init.lua:2: this ran for more than 0.25 s and was stopped");
    }

    @Test
    void anEndlessTimerIsCancelledAndAnEndlessScriptRefused() {
        environment.put("LIVERY_LUA_SECONDS", "0.25");
        start("lush.scheduler.every(0, function() note('spins') while true do end end)");

        awaitMessage("init.lua:1: this ran for more than 0.25 s");
        eval("lush.scheduler.after(0.01, function() state.set('later', 1) end)");
        await("later", "1");

        assertThat(eval("noted()")).isEqualTo("spins");
        assertThat(refusal("\nrepeat until false"))
                .isEqualTo("init.lua:2: this ran for more than 0.625 s and was stopped");
    }

    @Test
    void aWatcherThatFeedsItsOwnSignalIsCutShort() {
        start("\nstate.watch('n', function(n) state.set('n', n + 1) end, { immediate = false })");

        assertThat(eval("state.set('n', 1) return state.get('n')")).isEqualTo("1001");
        assertThat(messages)
                .containsExactly("error: init.lua:2: watchers keep feeding the signal n, so they were stopped");
        assertThat(eval("state.watch('k', note) state.set('k', 1) return noted()"))
                .isEqualTo("nil,k 1,k");
    }

    @Test
    void theBusOutlivesAWatcherThatNeverReturns() {
        start(
                "state.watch('k', note, { immediate = false }) state.watch('park', function() coroutine.yield() end, { immediate = false })");

        eval("coroutine.wrap(state.set)('park', 1)");
        scene().publish("k", "1");

        assertThat(eval("noted()")).isEqualTo("1,k");
    }

    @Test
    void oversizedValuesAndTooManyTimersAreRefused() {
        start("");

        assertThat(eval("failure(state.set, 'k', ('x'):rep(1024 * 1024 + 1))"))
                .endsWith("the value of k is larger than 1 MB");
        assertThat(eval("failure(function() for i = 1, 10001 do lush.scheduler.after(1000, note) end end)"))
                .endsWith("10000 timers are waiting already");
    }
}
