package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.draft.TextDraft;
import dev.livery.testdesktop.Wait;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code scripts/kill-while-editing} runs this with many more kills, and limits the milliseconds of typing lost. */
class KillTest {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final int KILLS = Integer.getInteger("livery.kills", 4);
    private static final int LANES = Math.min(KILLS, KILLS > 10 ? 5 : 2);
    /** The time depends on the machine's load, so the ordinary tests only report it. */
    private static final long MAX_LOSS_MILLIS = Long.getLong("livery.kills.maxLossMillis", Long.MAX_VALUE);

    /** Every lane has a first kill, however late it starts. */
    private final AtomicInteger left = new AtomicInteger(KILLS - LANES);

    private final AtomicInteger duringSaves = new AtomicInteger();
    private final AtomicLong longestLoss = new AtomicLong();

    @TempDir
    Path folder;

    @Test
    void aKillLosesNoSavedByteAndNothingThatADraftHeld() throws Exception {
        try (ExecutorService pool = Executors.newCachedThreadPool()) {
            List<Future<Integer>> lanes = IntStream.range(0, LANES)
                    .mapToObj(lane -> pool.submit(() -> killInTurn(lane)))
                    .toList();
            for (Future<Integer> lane : lanes) {
                assertThat(lane.get()).as("lines that came back").isPositive();
            }
        }
        System.out.printf(
                "%d kills, %d of them during a save: no saved byte lost, and at most %d ms of typing%n",
                KILLS, duringSaves.get(), longestLoss.get());
    }

    /** Each process carries on from what the last one left. The first lane's file has 10 MB. */
    private int killInTurn(int lane) throws IOException {
        Random random = new Random(lane);
        Path config = Files.createDirectory(folder.resolve("lane" + lane));
        String start = ("x".repeat(49) + "\n").repeat(lane == 0 ? 210_000 : 2000);
        Path file = Files.writeString(config.resolve("text"), start);
        AtomicInteger lines = new AtomicInteger();
        int saved = 0;
        for (int round = 0; round == 0 || left.getAndDecrement() > 0; round++) {
            int savesEvery = new int[] {NEVER, 1, 30, 1}[round % 4];
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-XX:-UsePerfData",
                            "-cp",
                            System.getProperty("java.class.path"),
                            TypingProcess.class.getName(),
                            config.toString(),
                            file.toString(),
                            "" + savesEvery,
                            "" + (lines.get() + 1))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> log = new ArrayList<>();
            long killed;
            int drafted = 0;
            try (BufferedReader output = process.inputReader()) {
                log.add(output.readLine());
                if (savesEvery == NEVER) {
                    // The typing never pauses, and must not put off the first draft or the next.
                    drafted = awaitDraft(config, start, awaitDraft(config, start, lines.get()));
                }
                long millis = savesEvery == NEVER
                        ? random.nextLong(2100, 3000)
                        : random.nextLong(savesEvery == 1 ? 400 : 1500);
                LockSupport.parkNanos(millis * 1_000_000);
                if (savesEvery == 1) {
                    // Most of the time passes between saves, so this waits for the next to begin.
                    while (output.ready() || !log.getLast().startsWith("saving")) {
                        log.add(output.readLine());
                    }
                    LockSupport.parkNanos(random.nextLong(lane == 0 ? 300_000_000 : 8_000_000));
                }
                assertThat(process.isAlive()).isTrue();
                killed = System.currentTimeMillis();
                process.toHandle().destroyForcibly();
                process.onExit().join();
                output.lines().forEach(log::add);
            } finally {
                process.destroyForcibly();
            }
            duringSaves.addAndGet(log.getLast().startsWith("saving") ? 1 : 0);
            int onDisk = numbersIn(Files.readString(file), start);
            EditorDriver.run(config, editor -> {
                editor.open(file);
                assertThat(editor.words()).doesNotContain("changed on disk", "draft");
                lines.set(numbersIn(editor.document().text(), start));
            });
            for (String entry : log) {
                String[] words = entry.split(" ", -1);
                int number = Integer.parseInt(words[1]);
                assertThat(words[0]).isNotEqualTo("failed");
                saved = words[0].equals("saved") ? number : saved;
                if (words[0].equals("typed") && number > lines.get()) {
                    longestLoss.accumulateAndGet(killed - Long.parseLong(words[2]), Math::max);
                }
            }
            assertThat(onDisk).isBetween(saved, lines.get());
            assertThat(lines.get()).as("lines back in lane %d", lane).isGreaterThanOrEqualTo(drafted);
            assertThat(longestLoss.get())
                    .as("milliseconds lost in lane %d", lane)
                    .isLessThanOrEqualTo(MAX_LOSS_MILLIS);
        }
        return lines.get();
    }

    /** Waits for a draft with more than so many typed lines, and returns how many it has. */
    private static int awaitDraft(Path config, String start, int earlier) {
        return Wait.until("a draft past line " + earlier, () -> linesInDraft(config, start), now -> now > earlier);
    }

    private static int linesInDraft(Path config, String start) {
        int most = 0;
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(config.resolve("drafts"), "*.json")) {
            for (Path draft : drafts) {
                most = Math.max(
                        most,
                        numbersIn(
                                TextDraft.parse(Files.readString(draft)).text().fileText(), start));
            }
            return most;
        } catch (NoSuchFileException e) {
            return 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that a text is its start and then whole lines from 1 on, and returns how many. */
    private static int numbersIn(String text, String start) {
        assertThat(text.startsWith(start)).as("the start is whole").isTrue();
        String typed = text.substring(start.length());
        int count = (int) typed.lines().count();
        assertThat(typed)
                .isEqualTo(
                        IntStream.rangeClosed(1, count).mapToObj(n -> n + "\n").collect(Collectors.joining()));
        return count;
    }
}
