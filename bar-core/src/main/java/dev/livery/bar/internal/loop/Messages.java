package dev.livery.bar.internal.loop;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The bar's warnings and errors. A fault that repeats every second must not fill the journal. */
public final class Messages {
    private static final long QUIET_NANOS = 60_000_000_000L;
    private static final int MAX_PER_MINUTE = 200;
    private static final int MAX_LENGTH = 2000;

    private final Consumer<String> sink;
    private final Set<String> recent = new HashSet<>();
    private volatile boolean warned;
    private volatile boolean erred;
    private long since = System.nanoTime();

    public Messages(Consumer<String> sink) {
        this.sink = sink;
    }

    public void warn(String message) {
        warned = true;
        emit("warning: " + message);
    }

    public void error(String message) {
        erred = true;
        emit("error: " + message);
    }

    public boolean hasWarned() {
        return warned;
    }

    public boolean hasErred() {
        return erred;
    }

    /** Reports what no caller can handle. */
    public void failed(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        error(failure + (frames.length == 0 ? "" : " at " + frames[0]));
    }

    /** Lets every message be shown again, as after a reload it should be. */
    public synchronized void forget() {
        recent.clear();
        since = System.nanoTime();
    }

    public static String describe(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private synchronized void emit(String line) {
        if (System.nanoTime() - since > QUIET_NANOS) {
            forget();
        }
        String shown = line.length() > MAX_LENGTH ? line.substring(0, MAX_LENGTH) + "\u2026" : line;
        if (recent.size() < MAX_PER_MINUTE && recent.add(shown)) {
            sink.accept(recent.size() < MAX_PER_MINUTE ? shown : "warning: further messages are left out for a minute");
        }
    }
}
