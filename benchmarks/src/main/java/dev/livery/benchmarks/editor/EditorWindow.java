package dev.livery.benchmarks.editor;

import dev.livery.benchmarks.Samples;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A program that shows the {@link SourceFile}, driven by real keys and watched through the screen's pixels. */
public final class EditorWindow implements AutoCloseable {
    private static final long FRAME = Duration.ofMillis(16).toNanos();
    private static final int MAX_INK_LIGHTNESS = 170;

    private final Screen screen;
    private final Program program;
    private final Program keyboard;
    private final Point banner = new Point();
    private final Point stripe = new Point();
    private final Random pauses = new Random(1);

    /** Starts the program, and waits until its window is drawn and it has come to rest. */
    public EditorWindow(TestDesktop desktop, List<String> command) {
        screen = desktop.screen();
        keyboard = desktop.start("xdotool", "-");
        program = desktop.start(command);
        placeBanner();
        await("the window", () -> !showsBanner());
        screen.focus(MeasuredEditor.TITLE);
        awaitRest();
        // The window manager moves a new window once it has given it a frame.
        placeBanner();
    }

    private void placeBanner() {
        Rectangle window = screen.awaitWindow(MeasuredEditor.TITLE);
        banner.setLocation(window.x + 500, window.y + 170);
    }

    /** Waits for work in the background to end, such as GTK's measuring of every line. */
    public void awaitRest() {
        boolean rests = Wait.within(Duration.ofMinutes(2), () -> {
            long before = work();
            LockSupport.parkNanos(15 * FRAME);
            return work() - before < 2 * FRAME;
        });
        if (!rests) {
            throw new IllegalStateException(program + " stays busy");
        }
    }

    /** Returns the nanoseconds from the order to the file's first page on the screen. */
    public long open(Path file) {
        long start = System.nanoTime();
        order(file);
        await("the file", this::showsBanner);
        return System.nanoTime() - start;
    }

    /** Has the program open a file or a folder. */
    void order(Path path) {
        program.send(path.toString());
    }

    /** Finds the middle of a stripe: the first ink, from the top, that is a character wide and has paper beside it. */
    public void findStripe() {
        await("the stripes", () -> {
            for (int y = banner.y - 168; y < banner.y; y++) {
                int row = y;
                int[] edges = IntStream.range(banner.x - 100, banner.x + 100)
                        .filter(x -> isInk(x, row) != isInk(x - 1, row))
                        .toArray();
                if (edges.length > 12
                        && IntStream.range(1, edges.length).allMatch(i -> Math.abs(edges[i] - edges[i - 1] - 8) <= 3)) {
                    int first = isInk(edges[0], y) ? 0 : 1;
                    stripe.setLocation((edges[first] + edges[first + 1]) / 2, y + 5);
                    return true;
                }
            }
            return false;
        });
    }

    /** Presses keys, each of which must turn the stripe's pixel. */
    public void press(List<String> keys, int times, Samples delay, Samples work) {
        long before = work();
        for (int i = 0; i < times * keys.size(); i++) {
            String key = keys.get(i % keys.size());
            boolean ink = isInk(stripe.x, stripe.y);
            long start = System.nanoTime();
            keyboard.send("key --delay 0 " + key);
            await("the key " + key, () -> isInk(stripe.x, stripe.y) != ink);
            delay.add(System.nanoTime() - start);
            // An uneven pause keeps the keys out of step with the toolkit's frame clock.
            LockSupport.parkNanos(2 * FRAME + pauses.nextLong(FRAME));
            long after = work();
            work.add(after - before);
            before = after;
        }
    }

    @Override
    public void close() {
        keyboard.close();
        program.close();
    }

    // Two pixels, since one may lie between two lines.
    private boolean showsBanner() {
        return isInk(banner.x, banner.y) || isInk(banner.x + 3, banner.y + 6);
    }

    private boolean isInk(int x, int y) {
        return (screen.pixel(x, y) >> 8 & 0xff) <= MAX_INK_LIGHTNESS;
    }

    private long work() {
        int answered = program.lines().size();
        program.send("work");
        program.await("its CPU time", () -> program.lines().size() > answered);
        return Long.parseLong(program.lines().getLast());
    }

    // Wait slows its polling down, which is too coarse for a clock.
    void await(String what, BooleanSupplier shown) {
        long deadline = System.nanoTime() + Duration.ofSeconds(20).toNanos();
        while (!shown.getAsBoolean()) {
            if (!program.isAlive() || System.nanoTime() - deadline > 0) {
                throw new IllegalStateException(what + " was not drawn by " + program);
            }
            LockSupport.parkNanos(500_000);
        }
    }
}
