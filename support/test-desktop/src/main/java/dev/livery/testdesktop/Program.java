package dev.livery.testdesktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A process of a test desktop, with everything it has printed so far. */
public final class Program implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final String commandLine;
    private final Process process;
    private final Capture out;
    private final Capture err;

    Program(ProcessBuilder builder) {
        commandLine = String.join(" ", builder.command()).replaceAll("-cp \\S+", "-cp ...");
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage() + "; scripts/test installs what the tests need", e);
        }
        out = new Capture(process.getInputStream());
        err = new Capture(process.getErrorStream());
    }

    /** Returns the process id. */
    public long pid() {
        return process.pid();
    }

    /** Tells whether the process still runs. */
    public boolean isAlive() {
        return process.isAlive();
    }

    /** Returns the standard output so far. */
    public String out() {
        return out.text();
    }

    /** Returns the standard error so far. */
    public String err() {
        return err.text();
    }

    /** Returns the finished lines of the standard output so far. */
    public List<String> lines() {
        String text = out();
        return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    }

    /** Writes a line to the standard input. */
    public void send(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(toString(), e);
        }
    }

    /** Waits until the standard output holds a text. */
    public void awaitOutput(String text) {
        await("the output \"" + text + "\"", () -> out().contains(text));
    }

    /** Waits for a condition that this program brings about; if the program ends first, fails with its output. */
    public void await(String what, BooleanSupplier condition) {
        boolean[] met = {false};
        Wait.within(Wait.TIMEOUT, () -> {
            boolean ended = hasEnded();
            met[0] = condition.getAsBoolean();
            return met[0] || ended;
        });
        if (!met[0]) {
            throw new AssertionError("Waited in vain for " + what + " from " + this);
        }
    }

    /** Closes the standard input and waits for the end. */
    public Result awaitExit() {
        return awaitExit(Wait.TIMEOUT);
    }

    /** Closes the standard input and waits for the end of a program that may take long. */
    public Result awaitExit(Duration timeout) {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(toString(), e);
        }
        if (!Wait.within(timeout, this::hasEnded)) {
            throw new AssertionError("Waited in vain for the end of " + this);
        }
        return new Result(commandLine, process.exitValue(), out(), err());
    }

    /** Ends the process and its descendants, by force if they take their time. */
    @Override
    public void close() {
        List<ProcessHandle> family = new ArrayList<>();
        if (process.isAlive()) {
            family.addAll(process.descendants().toList());
            family.add(process.toHandle());
        }
        family.forEach(ProcessHandle::destroy);
        // Only our own child is waited for: an orphan stays a zombie until init collects it.
        Wait.within(GRACE, () -> !process.isAlive());
        family.forEach(ProcessHandle::destroyForcibly);
        Wait.within(GRACE, () -> !process.isAlive());
    }

    @Override
    public String toString() {
        String state = process.isAlive() ? "running" : "status " + process.exitValue();
        return commandLine + " (" + state + ")\nstdout:\n" + out() + "\nstderr:\n" + err();
    }

    private boolean hasEnded() {
        return !process.isAlive() && out.isComplete() && err.isComplete();
    }

    private static final class Capture {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final Thread reader;

        Capture(InputStream stream) {
            reader = new Thread(() -> {
                try (stream) {
                    stream.transferTo(bytes);
                } catch (IOException e) {
                    bytes.writeBytes(("[" + e + "]").getBytes(UTF_8));
                }
            });
            reader.setDaemon(true);
            reader.start();
        }

        String text() {
            return bytes.toString(UTF_8);
        }

        boolean isComplete() {
            return !reader.isAlive();
        }
    }
}
