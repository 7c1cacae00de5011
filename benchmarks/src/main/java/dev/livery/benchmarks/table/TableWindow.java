package dev.livery.benchmarks.table;

import dev.livery.benchmarks.Samples;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Point;
import java.awt.Rectangle;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A program that shows the {@link Sample}, driven by a real wheel and keys and watched through the screen's pixels. */
public final class TableWindow implements AutoCloseable {
    private static final long FRAME = Duration.ofMillis(16).toNanos();

    private final Screen screen;
    private final Program hand;
    private final Program program;
    private final String title;
    private final Point watched;
    private final Point pointer;

    /** Starts the program, clicks a row, and leaves the pointer over the rows. */
    public TableWindow(TestDesktop desktop, String title, List<String> command) {
        this.title = title;
        screen = desktop.screen();
        hand = desktop.start("xdotool", "-");
        program = desktop.start(command);
        Rectangle window = screen.awaitWindow(title);
        watched = new Point(window.x + 10, window.y + window.height - 200);
        pointer = new Point(window.x + 700, window.y + window.height - 100);
        screen.focus(title);
        awaitRest();
        screen.click(pointer.x, pointer.y);
        // In a bare table, the first page only moves the selection to the end of the view.
        screen.keys("Next");
        awaitRest();
    }

    /** Puts the window in front of any other, with the keyboard and the pointer. */
    public void raise() {
        screen.focus(title);
        screen.moveTo(pointer.x, pointer.y);
        awaitRest();
    }

    /** Gives xdotool an order that must move the rows, again and again, and notes the CPU time of each. */
    public void repeat(String order, int times, Samples toolkitThread, Samples allThreads) {
        long[] before = ask("work");
        for (int i = 0; i < times; i++) {
            move(order);
            LockSupport.parkNanos(FRAME);
            long[] after = ask("work");
            toolkitThread.add(after[0] - before[0]);
            allThreads.add(after[1] - before[1]);
            before = after;
        }
    }

    /** Shows this many rows, goes to the last and selects all; returns the kilobytes of heap and of resident memory. */
    public long[] memoryWith(int rows) {
        program.send(Integer.toString(rows));
        awaitRest();
        move("key --delay 0 End");
        hand.send("key --delay 0 ctrl+a");
        awaitRest();
        return ask("memory");
    }

    @Override
    public void close() {
        hand.close();
        program.close();
    }

    private void move(String order) {
        int before = look();
        long deadline = System.nanoTime() + Duration.ofSeconds(10).toNanos();
        hand.send(order);
        while (look() == before) {
            if (System.nanoTime() - deadline > 0) {
                throw new IllegalStateException("'" + order + "' moved nothing in " + program);
            }
            LockSupport.parkNanos(2_000_000);
        }
    }

    private int look() {
        int digest = 0;
        for (int y = 0; y < Sample.ROW_HEIGHT; y += 3) {
            for (int x = 0; x < 60; x += 2) {
                digest = 31 * digest + screen.pixel(watched.x + x, watched.y + y);
            }
        }
        return digest;
    }

    private void awaitRest() {
        Wait.until("rest in " + program, () -> {
            long before = ask("work")[1];
            LockSupport.parkNanos(12 * FRAME);
            return ask("work")[1] - before < FRAME;
        });
    }

    private long[] ask(String order) {
        int answered = program.lines().size();
        program.send(order);
        program.await("an answer to " + order, () -> program.lines().size() > answered);
        return Arrays.stream(program.lines().getLast().split(" ", -1))
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
