package dev.livery.benchmarks.table;

import dev.livery.benchmarks.switching.Memory;
import dev.livery.benchmarks.workbench.MeasuredProduct;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import javax.management.JMException;

/** What the measured tables share: their cells, their size, and the orders that they take. */
public final class Sample {
    public static final int ROWS = 1_000_000;
    public static final String TITLE = "Measured";
    public static final String BARE_TITLE = "Bare";

    static final int COLUMNS = 8;
    static final int COLUMN_WIDTH = 140;
    static final int ROW_HEIGHT = 26;
    static final int WIDTH = 1200;
    /** The table's own; the workbench's window is higher by its bars. */
    static final int HEIGHT = 616;

    private Sample() {}

    static String cell(int row, int column) {
        return Integer.toString(((row + 1) * 0x61C88647 * (2 * column + 1)) >>> 1, column % 2 == 0 ? 10 : 36);
    }

    /** Answers {@code work} and {@code memory} with two numbers; any other line is a number of rows to show. */
    static void followOrders(IntConsumer show) {
        long toolkit = Thread.currentThread().threadId();
        Thread.ofPlatform()
                .daemon()
                .start(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(line -> {
                            switch (line) {
                                case "work" ->
                                    System.out.println(ManagementFactory.getThreadMXBean()
                                                    .getThreadCpuTime(toolkit) + " " + MeasuredProduct.threadNanos());
                                case "memory" -> System.out.println(memory());
                                default -> show.accept(Integer.parseInt(line));
                            }
                        }));
    }

    private static String memory() {
        try {
            return Memory.heapKilobytes() + " " + Memory.residentKilobytes();
        } catch (JMException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
