package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Commands that keep running, and commands that fail. */
class StreamsTest extends Contract {
    private static final String DONE = "on_exit = function(...) note(...) state.set('done', 1) end";

    @Test
    void eachLineArrivesWhileTheCommandRuns() {
        start("""
                lush.process.stream([[printf ' a\\r\\n\\n\\303'; sleep 0.02; printf '\\251\\nend\\n'; sleep 300]], function(line)
                  note('<' .. line)
                  state.set('last', line)
                end)""");

        await("last", "end");
        assertThat(eval("noted()")).isEqualTo("< a < <\u00e9 <end");
    }

    @Test
    void aStreamThatEndsIsReportedOnceAndStartedAgain() {
        start("""
                lush.process.stream('printf last; echo oops >&2; exit 3', note, { restart = 0.1, on_exit = function(...)
                  note(...)
                  state.set('runs', state.get('runs', 0) + 1)
                end })""");

        awaitCount("runs", 2);
        assertThat(eval("noted()")).startsWith("last 3,oops last 3,oops");
        assertThat(messages)
                .containsExactly(
                        "warning: init.lua:1: the command printf last; echo oops >&2; exit 3 ended with status 3: oops");
    }

    @Test
    void noLineOfAFloodIsLostOrOutOfOrder() {
        start(
                "count = 0 lush.process.stream('seq 3000', function(line) count = count + 1 assert(tonumber(line) == count) end,"
                        + " { restart = false, " + DONE + " })");

        await("done", "1");
        assertThat(eval("count")).isEqualTo("3000");
        assertThat(messages).isEmpty();
    }

    @Test
    void theLatestOfAFloodEndsWithItsLastLine() {
        start("count = 0 lush.process.stream('seq 30000', function(line) count, last = count + 1, line end,"
                + " { restart = false, queue_policy = 'latest', " + DONE + " })");

        await("done", "1");
        assertThat(eval("last, count < 3000")).isEqualTo("30000,true");
    }

    @Test
    void anEndlessFloodLeavesRoomForClicksAndCanBeStopped() {
        start("stream = lush.process.stream('echo $$; exec yes', function(line)"
                + " if tonumber(line) then state.set('pid', line) else state.set('flowing', 1) end end)");
        await("flowing", "1");
        ProcessHandle flood = ProcessHandle.of(Long.parseLong(signal("pid"))).orElseThrow();

        eval("stream() state.set('flowing', 0)");

        Wait.until("the command to end", () -> !flood.isAlive());
        assertThat(eval("state.get('flowing')")).isEqualTo("0");
        assertThat(messages).isEmpty();
    }

    @Test
    void anOverlongLineIsCut() {
        start("lush.process.stream('head -c 1100000 /dev/zero; echo; echo next', function(line) note(#line) end,"
                + " { restart = false, " + DONE + " })");

        await("done", "1");
        assertThat(eval("noted()")).isEqualTo("1048576 4 0,");
    }

    @Test
    void aRefreshRunsAWatchAndAStreamAgain() {
        start("""
                local function counter(key) return function() state.set(key, state.get(key, 0) + 1) end end
                watch, stream = lush.process.watch('true', 1000, counter('w')), lush.process.stream('echo; sleep 300', counter('s'))""");
        await("w", "1");
        await("s", "1");

        eval("watch.refresh() stream.refresh()");

        await("w", "2");
        await("s", "2");
        assertThat(messages).isEmpty();
    }

    @Test
    void aFailureReachesTheLogAndTheCallback() {
        start("lush.process.watch('echo some; ./no-such.sh', 1000, function(...) note(...) state.set('done', 1) end)");

        await("done", "1");
        assertThat(eval("noted()")).startsWith("some,127,").endsWith("not found");
        assertThat(messages)
                .singleElement()
                .asString()
                .startsWith("warning: init.lua:1: the command echo some; ./no-such.sh ended with status 127: ")
                .endsWith("not found");
    }

    @Test
    void aQuietRunGetsOnlyTheStartOfALongErrorOutput() {
        start("lush.process.run('seq 30000 >&2; exit 1', function(_, status, errors)"
                + " state.set('ended', status .. ' ' .. errors:sub(1, 1) .. ' ' .. #errors) end, { quiet = true })");

        await("ended", "1 1 999");
        assertThat(messages).isEmpty();
    }

    @Test
    void aDaemonThatACaptureLeavesCanWriteErrorsAfterTheBarHasEnded() {
        start("""
                lush.process.capture([[cd "$HERE"; setsid sh -c 'touch began
                  for _ in $(seq 3000); do [ -e go ] && break; sleep 0.01; done
                  seq 30000 >&2 && touch lived' >/dev/null &
                  until [ -e began ]; do sleep 0.01; done]])""");

        bar.close();
        write("go", "");

        Wait.until("the daemon to write", () -> Files.exists(folder.resolve("lived")));
    }

    @Test
    void aStreamEndsThoughItsHelperHoldsTheOutput() {
        start("lush.process.stream('sleep 300 & echo last; sleep 0.05; exit 3', note, { restart = false, " + DONE
                + " })");

        await("done", "1");
        assertThat(eval("noted()")).isEqualTo("last 3,");
    }

    @Test
    void aSpawnedCommandThatFailsIsReported() {
        start("lush.process.spawn('exit 4')");

        assertThat(awaitMessage("status")).isEqualTo("warning: init.lua:1: the command exit 4 ended with status 4");
    }
}
