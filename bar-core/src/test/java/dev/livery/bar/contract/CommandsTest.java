package dev.livery.bar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.config.Action;
import dev.livery.testdesktop.Wait;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandsTest extends Contract {
    /** Leaves a grandchild that ignores SIGTERM, and writes its id to a file. */
    private static final String STUBBORN =
            "function stubborn(name) return 'trap \"\" TERM; sleep 300 & echo $! >$HERE/' .. name .. '; wait' end ";

    @Test
    void commandsRunInAShell() {
        start("");

        assertThat(eval("lush.process.capture('echo; echo \" a  b \"; echo no >&2; exit 3')"))
                .isEqualTo("a  b");
        assertThat(eval("os.execute('exit 3')")).isEqualTo("nil,exit,3");
        assertThat(
                        eval(
                                "local pipe = io.popen('echo a; echo b') for line in pipe:lines() do note(line) end return noted(), pipe:close()"))
                .isEqualTo("a b,true,exit,0");
        assertThat(eval("io.popen('tr a b >$HERE/piped', 'w'):write('aa'):close()"))
                .isEqualTo("true,exit,0");
        assertThat(folder.resolve("piped")).hasContent("bb");
        assertThat(eval("lush.process.spawn('touch $HERE/spawned')")).isEqualTo("true");
        Wait.until("the spawned command", () -> Files.exists(folder.resolve("spawned")));
        assertThat(messages).singleElement().asString().endsWith("exit 3 ended with status 3: no");
    }

    @Test
    void aWatchRunsAtOnceAndStopsEitherWay() {
        start("""
                lush.process.watch('echo " hello "', 1000, function(out) state.set('first', out) end)
                local function counter(key) return function() state.set(key, state.get(key, 0) + 1) end end
                called, cancelled = lush.process.watch('true', 0.01, counter('a')), lush.process.watch('true', 0.01, counter('b'))""");
        await("first", "hello");
        awaitCount("a", 2);
        awaitCount("b", 2);

        String counts = eval("""
                called() lush.scheduler.cancel(cancelled)
                lush.process.watch('sleep 0.05', 1000, function() state.set('later', 1) end)
                return state.get('a'), state.get('b')""");
        await("later", "1");

        assertThat(signal("a") + "," + signal("b")).isEqualTo(counts);
    }

    @Test
    void turnsDuringARunAreQueuedOnceOrDropped() {
        // The timers are turned by hand, so that the test need not race them.
        start("""
                turns = {}
                lush.scheduler.every = function(_, turn) turns[#turns + 1] = turn end
                for _, policy in ipairs({ 'latest', 'drop' }) do
                  lush.process.watch('echo run >>$HERE/' .. policy, 1, function() state.set(policy, state.get(policy, 0) + 1) end, { queue_policy = policy })
                  for i = 1, 5 do turns[#turns]() end
                end""");

        await("latest", "2");
        await("drop", "1");
        eval("os.execute('sleep 0.05')");

        assertThat(folder.resolve("latest")).hasContent("run\nrun");
        assertThat(folder.resolve("drop")).hasContent("run");
    }

    @Test
    void hungAndFloodingCommandsAreEnded() {
        start(STUBBORN + "\nlush.process.watch(stubborn('watched'), 1000, note, { timeout = 0.4 })");

        assertThat(eval("lush.process.capture('echo part; ' .. stubborn('captured'), { timeout = 0.4 })"))
                .isEqualTo("part");
        assertThat(eval("#lush.process.capture('echo $$ >$HERE/flood; exec yes')"))
                .isEqualTo("1048575");

        awaitEnd("watched", "captured", "flood");
        assertThat(awaitMessage("init.lua:2: the command"))
                .contains("took more than 0.4 s and was ended", "printed more than 1 MB and was ended");
        assertThat(eval("noted()")).isEmpty();
    }

    @Test
    void noCommandOutlivesAReloadOrTheBarExceptWhatAClickLaunched() {
        start(STUBBORN + "lush.process.spawn(stubborn('spawned')) lush.process.watch(stubborn('watched'), 1000, note)");
        scene().run(new Action.Shell("echo $$ >$HERE/clicked; exec sleep 60"));
        eval("lush.process.spawn('echo $$ >$HERE/answered; exec sleep 60')");
        List<Long> launched = List.of(pid("clicked"), pid("answered"));
        try {
            assertThat(List.of(pid("spawned"), pid("watched"))).allMatch(CommandsTest::runs);

            save(
                    STUBBORN
                            + "lush.process.spawn(stubborn('second')) lush.scheduler.after(0, function() lush.process.capture(stubborn('blocking')) end)");
            awaitEnd("spawned", "watched");
            assertThat(List.of(pid("second"), pid("blocking"))).allMatch(CommandsTest::runs);
            bar.close();
            awaitEnd("second", "blocking");

            assertThat(launched).allMatch(CommandsTest::runs);
        } finally {
            launched.forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly));
        }
    }

    @Test
    void noCommandOutlivesAKilledBar() throws IOException, InterruptedException {
        save(STUBBORN + "lush.process.spawn(stubborn('spawned')) print(lush.process.capture('printf \u00e9 | wc -c'))");
        ProcessBuilder builder =
                LoneBar.command(config()).redirectError(folder.resolve("errors").toFile());
        // The plainest locale, in which Java cannot pass the command's last character as it is.
        builder.environment().putAll(Map.of("HERE", folder.toString(), "LIVERY_LUA", engine, "LC_ALL", "C"));
        Process process = builder.start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            assertThat(out.readLine()).isEqualTo("2");
            assertThat(runs(pid("spawned"))).isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }

        awaitEnd("spawned");
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    private long pid(String name) {
        return Long.parseLong(Wait.until(name, () -> read(folder.resolve(name)), text -> text.endsWith("\n"))
                .strip());
    }

    private void awaitEnd(String... names) {
        for (String name : names) {
            long pid = pid(name);
            Wait.until(name + " to end", () -> !runs(pid));
        }
    }

    /** An orphan stays a zombie where nothing reaps it, as in a container. */
    private static boolean runs(long pid) {
        String status = read(Path.of("/proc/" + pid + "/stat"));
        return !status.isEmpty() && !status.contains(") Z ");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException _) {
            return "";
        }
    }
}
