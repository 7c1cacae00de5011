package dev.livery.bar.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.process.ChildProcesses.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Hands a running command's lines to the loop. It reads no more until they have been taken, so a flood waits in the
 * pipe and not in memory; and it rests for as long as they took, so the loop is never more than half its own.
 */
public final class LineStream implements AutoCloseable {
    private static final long TURN_NANOS = 5_000_000;
    private static final long MAX_REST_NANOS = 50_000_000;
    /** No screen shows the newest line more often. */
    private static final long LATEST_REST_NANOS = 15_000_000;

    private final ChildProcesses children;
    private final EventLoop loop;
    private final Process process;
    private final ErrorOutput errors;
    private final boolean latestOnly;
    private final Consumer<String> onLine;
    private final Consumer<Outcome> onEnd;
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
    private final Deque<String> waiting = new ArrayDeque<>();
    private final Thread reader;
    private volatile boolean closed;

    /**
     * Starts the command. Both listeners are called on the loop, and neither after {@link #close}.
     *
     * @param latestOnly whether to skip a line that already has a successor
     */
    public LineStream(
            ChildProcesses children,
            EventLoop loop,
            String command,
            boolean latestOnly,
            Consumer<String> onLine,
            Consumer<Outcome> onEnd)
            throws IOException {
        this.children = children;
        this.loop = loop;
        this.latestOnly = latestOnly;
        this.onLine = onLine;
        this.onEnd = onEnd;
        errors = new ErrorOutput();
        try {
            process = children.open(command, errors);
        } catch (IOException e) {
            errors.close();
            throw e;
        }
        reader = Thread.ofPlatform().daemon().name("livery-stream").start(this::follow);
    }

    /** Ends the command, and all that it has started. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            reader.interrupt();
            children.end(process);
        }
    }

    private void follow() {
        try (errors;
                InputStream in = process.getInputStream()) {
            read(in);
            report(new Outcome("", process.waitFor(), errors.finish(), ""));
        } catch (IOException | ExecutionException e) {
            report(new Outcome("", ChildProcesses.ENDED, "", "could not be read: " + e.getMessage()));
        } catch (InterruptedException _) {
            // It was closed, and nobody is listening.
        }
    }

    private void read(InputStream in) throws IOException, InterruptedException, ExecutionException {
        byte[] buffer = new byte[32 << 10];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            split(buffer, count);
            if (waiting.isEmpty()) {
                // An endless line must not cost a processor.
                Thread.sleep(1);
            }
            deliver();
        }
        if (unfinished.size() > 0) {
            finishLine();
            deliver();
        }
    }

    private void split(byte[] bytes, int count) {
        int from = 0;
        for (int at = 0; at < count; at++) {
            if (bytes[at] == '\n') {
                append(bytes, from, at);
                finishLine();
                from = at + 1;
            }
        }
        append(bytes, from, count);
    }

    private void append(byte[] bytes, int from, int to) {
        unfinished.write(bytes, from, Math.min(to - from, ChildProcesses.MAX_OUTPUT_BYTES - unfinished.size()));
    }

    private void finishLine() {
        String line = unfinished.toString(UTF_8);
        unfinished.reset();
        if (latestOnly) {
            waiting.clear();
        }
        waiting.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
    }

    private void deliver() throws InterruptedException, ExecutionException {
        while (!waiting.isEmpty()) {
            long took = loop.submit(this::takeTurn).get();
            TimeUnit.NANOSECONDS.sleep(Math.clamp(took, latestOnly ? LATEST_REST_NANOS : 0, MAX_REST_NANOS));
        }
    }

    /** Runs on the loop while the reader waits, and returns the nanoseconds that it took. */
    private long takeTurn() {
        long began = System.nanoTime();
        while (!closed && !waiting.isEmpty() && System.nanoTime() - began < TURN_NANOS) {
            onLine.accept(waiting.remove());
        }
        return System.nanoTime() - began;
    }

    private void report(Outcome outcome) {
        loop.post(() -> {
            if (!closed) {
                // What it has left behind would pile up with each restart.
                close();
                onEnd.accept(outcome);
            }
        });
    }
}
