package dev.livery.theme.internal.system;

import dev.livery.theme.ColorMode;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One question to one reader, on a thread of its own so that a reader that hangs cannot hold up the caller. */
final class ReaderCall implements Runnable, Consumer<String> {
    /** Calls that overran and have not returned, by reader class. Such a reader is not waited for again. */
    private static final Map<Class<?>, ReaderCall> HUNG = new ConcurrentHashMap<>();

    final ThemeReader reader;
    private final boolean modeOnly;
    private final ReadRequest request;
    private final Thread thread = new Thread(this, "livery-theme-reader");
    private final List<String> diagnostics = new CopyOnWriteArrayList<>();
    /** The call in whose place this one was skipped. */
    private final @Nullable ReaderCall earlier;

    private final Set<Runnable> waiting = new HashSet<>();
    private boolean returned;
    private boolean overran;
    private volatile String name;
    private volatile int priority;
    private volatile boolean applicable;
    private volatile @Nullable DesktopSettings answer;

    ReaderCall(ThemeReader reader, Map<String, String> environment, boolean modeOnly) {
        this.reader = reader;
        this.modeOnly = modeOnly;
        this.name = reader.getClass().getName();
        this.request = ReadRequest.of(environment, this);
        this.earlier = HUNG.get(reader.getClass());
        if (earlier != null) {
            name = earlier.name;
            priority = earlier.priority;
            accept("skipped: it has not yet answered an earlier call");
            applicable = true;
        } else {
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            name = Objects.requireNonNull(reader.name(), "its name is null");
            priority = reader.priority();
            applicable = reader.isApplicable(request);
            if (!applicable) {
                accept("skipped: it does not apply to this system");
            } else if (modeOnly) {
                ColorMode mode = reader.readMode(request).orElse(null);
                answer = mode == null
                        ? null
                        : DesktopSettings.builder().mode(mode, name).build();
            } else {
                DesktopSettings settings = reader.read(request);
                answer = DesktopSettings.builder().source(name).addAll(settings).build();
            }
        } catch (Throwable e) {
            // Errors too: a reader for another system fails with a LinkageError.
            accept("skipped: " + e);
        }
        finish();
    }

    private synchronized void finish() {
        returned = true;
        HUNG.remove(reader.getClass(), this);
        for (Runnable wake : waiting) {
            wake.run();
        }
    }

    /** Runs {@code wake}, which must not block, once the reader is free to answer again. */
    synchronized void whenFree(Runnable wake) {
        if (earlier != null) {
            earlier.whenFree(wake);
        } else if (returned) {
            wake.run();
        } else {
            waiting.add(wake);
        }
    }

    boolean wasSkipped() {
        return earlier != null;
    }

    synchronized boolean overran() {
        return overran;
    }

    @Override
    public void accept(String diagnostic) {
        diagnostics.add(name + ": " + diagnostic);
    }

    /** Waits until the deadline, and returns the answer if there is one by then. */
    @Nullable
    DesktopSettings await(List<String> reported) {
        Threads.join(thread, request.remainingMillis());
        synchronized (this) {
            overran = earlier == null && !returned;
            if (overran) {
                HUNG.put(reader.getClass(), this);
                accept("skipped: it did not answer in time");
            }
            reported.addAll(diagnostics);
            return overran ? null : answer;
        }
    }

    String name() {
        return name;
    }

    int priority() {
        return priority;
    }

    boolean isApplicable() {
        return applicable;
    }
}
