package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.draft.TextDraft;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code scripts/kill-while-editing} runs this with many more kills, in each front-end, and limits the typing lost. */
class KillTest {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final int[] SAVES_EVERY = {1, NEVER, 1, 3, 1, 30, 1, 3};
    private static final int MAX_KILLS_OF_A_FILE = 50;

    /** Fewer starts than this do not pay for a cache of classes. */
    private static final int MIN_KILLS_FOR_ARCHIVE = 10;

    /** The time depends on the machine's load, so the ordinary tests only report it. */
    private static final long MAX_LOSS_MILLIS = Long.getLong("livery.kills.maxLossMillis", Long.MAX_VALUE);

    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger duringSaves = new AtomicInteger();
    private final AtomicLong longestLoss = new AtomicLong();
    private final List<String> options = new ArrayList<>();
    private TestDesktop desktop;

    @TempDir
    Path folder;

    static Stream<String> frontends() {
        return Stream.of(WindowlessFrontend.NAME, "fx", "gtk").filter(frontend -> killsIn(frontend) > 0);
    }

    private static int killsIn(String frontend) {
        return Integer.getInteger("livery.kills." + frontend, frontend.equals(WindowlessFrontend.NAME) ? 4 : 0);
    }

    @ParameterizedTest
    @MethodSource("frontends")
    void aKillLosesNoSavedByteAndNothingThatADraftHeld(String frontend) throws Exception {
        int kills = killsIn(frontend);
        boolean windowless = frontend.equals(WindowlessFrontend.NAME);
        // An editor with no window mostly waits between its keys.
        int lanes = Math.min(kills / 4 + 1, Runtime.getRuntime().availableProcessors() * (windowless ? 2 : 1));
        long began = System.nanoTime();
        try (TestDesktop own = TestDesktop.create();
                ExecutorService pool = Executors.newFixedThreadPool(lanes)) {
            desktop = windowless ? own : own.withX11();
            options.add("-Dlivery.toolkit=" + frontend);
            if (kills >= MIN_KILLS_FOR_ARCHIVE) {
                options.addAll(ClassArchive.create(folder, new Series("training", 2000)::train));
            }
            long prepared = System.nanoTime();
            for (Future<Integer> series : pool.invokeAll(plan(kills, lanes))) {
                assertThat(series.get()).as("lines that came back").isPositive();
            }
            assertThat(done).hasValue(kills);
            System.out.printf(
                    "%s: %d kills, %d of them during a save: no saved byte lost, and at most %d ms of typing"
                            + " (%d s, after %d s to prepare)%n",
                    frontend,
                    kills,
                    duringSaves.get(),
                    longestLoss.get(),
                    Duration.ofNanos(System.nanoTime() - prepared).toSeconds(),
                    Duration.ofNanos(prepared - began).toSeconds());
        }
    }

    /** One kill in twenty is of an editor with 10 MB, and the others have 100 KB. */
    private List<Callable<Integer>> plan(int kills, int lanes) throws IOException {
        List<Callable<Integer>> plan = new ArrayList<>();
        int each = Math.min(MAX_KILLS_OF_A_FILE, Math.max(3, Math.ceilDiv(kills, lanes)));
        for (int left = kills; left > 0; ) {
            int count = Math.min(left, plan.isEmpty() ? Math.ceilDiv(kills, 20) : each);
            Series series = new Series("file" + plan.size(), plan.isEmpty() ? 210_000 : 2000);
            plan.add(() -> series.kill(count));
            left -= count;
        }
        return plan;
    }

    /** The editors of one file. Each carries on from what the last one left, and so is its check. */
    private final class Series {
        private final Path config;
        private final Path file;
        private final String start;
        private final Random random;
        private List<String> log = List.of();
        private long killed;
        private int saved;
        private int drafted;

        Series(String name, int lines) throws IOException {
            config = Files.createDirectory(folder.resolve(name));
            start = ("x".repeat(49) + "\n").repeat(lines);
            file = Files.writeString(config.resolve("text"), start);
            random = new Random(name.hashCode());
        }

        /** The second start finds a draft, as those after a kill do. */
        void train(List<String> recording) {
            launch(List.of(), NEVER, 3).awaitExit().orThrow();
            launch(recording, 7, 40).awaitExit(Duration.ofMinutes(5)).orThrow();
        }

        int kill(int times) throws IOException {
            for (int round = 0; round < times; round++) {
                int savesEvery = SAVES_EVERY[round % SAVES_EVERY.length];
                // With no wait, every save is one that the typing overlaps.
                List<String> wait = round % 3 == 0 ? List.of("-Dlivery.files.wait=0") : List.of();
                int onDisk = numbersIn(Files.readString(file));
                try (Program editor = launch(wait, savesEvery, NEVER)) {
                    int back = checkRestored(editor, onDisk);
                    editor.awaitOutput(savesEvery == 1 ? "saved" : "typed");
                    if (savesEvery == NEVER) {
                        // The typing never pauses, and must not put off the first draft or the next.
                        drafted = awaitDraft(awaitDraft(back));
                    }
                    LockSupport.parkNanos(random.nextLong(savesEvery > 3 ? 1_200_000_000 : 300_000_000));
                    assertThat(editor.isAlive()).as("%s", editor).isTrue();
                    killed = System.currentTimeMillis();
                    ProcessHandle.of(editor.pid()).orElseThrow().destroyForcibly();
                    editor.awaitExit();
                    assertThat(editor.err()).doesNotContain("Exception");
                    log = editor.lines();
                }
                saved = Math.max(saved, last("saved"));
                duringSaves.addAndGet(last("saving") > last("saved") ? 1 : 0);
                done.incrementAndGet();
            }
            int onDisk = numbersIn(Files.readString(file));
            try (Program editor = launch(List.of(), NEVER, 0)) {
                return checkRestored(editor, onDisk);
            }
        }

        private int checkRestored(Program editor, int onDisk) {
            editor.await("the restored text", () -> editor.lines().stream().anyMatch(line -> line.startsWith("back")));
            String[] words = entries(editor.lines(), "back").findFirst().orElseThrow();
            int back = Integer.parseInt(words[1]);
            assertThat(Integer.parseInt(words[2]))
                    .as("the text's hash")
                    .isEqualTo(textOf(back).hashCode());
            assertThat(words[3]).isEqualTo("calm");
            assertThat(onDisk).as("lines in the file").isBetween(saved, back);
            assertThat(back).as("lines back").isGreaterThanOrEqualTo(drafted);
            entries(log, "typed")
                    .filter(typed -> Integer.parseInt(typed[1]) > back)
                    .forEach(typed -> longestLoss.accumulateAndGet(killed - Long.parseLong(typed[2]), Math::max));
            assertThat(longestLoss.get()).as("milliseconds lost").isLessThanOrEqualTo(MAX_LOSS_MILLIS);
            return back;
        }

        private Program launch(List<String> own, int savesEvery, int most) {
            List<String> all = Stream.concat(options.stream(), own.stream()).toList();
            List<String> command =
                    TestDesktop.java(all, TypingProduct.class, "" + config, "" + file, "" + savesEvery, "" + most);
            synchronized (options) {
                return desktop.start(command);
            }
        }

        private int last(String word) {
            return entries(log, word)
                    .mapToInt(entry -> Integer.parseInt(entry[1]))
                    .max()
                    .orElse(0);
        }

        /** Waits for a draft with more than so many typed lines, and returns how many it has. */
        private int awaitDraft(int earlier) {
            return Wait.until("a draft past line " + earlier, this::linesInDraft, now -> now > earlier);
        }

        private int linesInDraft() {
            int most = 0;
            try (DirectoryStream<Path> drafts = Files.newDirectoryStream(config.resolve("drafts"), "*.json")) {
                for (Path draft : drafts) {
                    String text =
                            TextDraft.parse(Files.readString(draft)).text().fileText();
                    most = Math.max(most, numbersIn(text));
                }
                return most;
            } catch (NoSuchFileException e) {
                return 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Checks that a text is its start and then whole lines from 1 on, and returns how many. */
        private int numbersIn(String text) {
            assertThat(text.startsWith(start)).as("the start is whole").isTrue();
            int count = (int) text.substring(start.length()).lines().count();
            assertThat(text.substring(start.length())).isEqualTo(numbers(count));
            return count;
        }

        private String textOf(int count) {
            return start + numbers(count);
        }
    }

    private static String numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> n + "\n").collect(Collectors.joining());
    }

    private static Stream<String[]> entries(List<String> log, String word) {
        return log.stream().map(line -> line.split(" ", -1)).filter(words -> words[0].equals(word));
    }
}
