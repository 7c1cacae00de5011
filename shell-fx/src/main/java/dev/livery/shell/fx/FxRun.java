package dev.livery.shell.fx;

import dev.livery.shell.internal.frontend.Shell;
import dev.livery.theme.ResolvedTheme;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX, which can happen once in a process, and runs a workbench on its thread. */
final class FxRun {
    private static final Duration QUIET = Duration.ofMillis(250);
    private static final Duration MAX_WAIT = Duration.ofSeconds(5);

    private static boolean started;
    private static boolean startedWithoutDisplay;

    private FxRun() {}

    static void run(Shell shell, @Nullable Path screenshot) throws IOException {
        CompletableFuture<Thread> toolkit = start(screenshot != null);
        // The desktop's theme is read while JavaFX starts.
        ResolvedTheme theme = shell.theme().current();
        AtomicBoolean starting = new AtomicBoolean(Runtime.getRuntime().availableProcessors() > 1);
        if (starting.get()) {
            Thread.ofPlatform().name("livery-fx-warm-up").daemon().start(() -> WarmUp.run(theme, starting::get));
        }
        Thread thread;
        try {
            thread = toolkit.join();
        } catch (CompletionException e) {
            throw new IOException("JavaFX cannot start: " + firstCause(e).getMessage(), e);
        }
        FxHost host = call(() -> {
            WindowClass.set(shell.productId());
            return new FxHost(shell, screenshot == null);
        });
        try {
            call(host::attach);
            starting.set(false);
            if (screenshot == null) {
                host.ended().join();
            } else {
                awaitQuiet(host);
                Png.write(call(host.windows()::picture), screenshot);
            }
        } finally {
            if (!host.ended().isDone()) {
                Platform.runLater(host::exit);
                host.ended().join();
            }
            if (screenshot == null) {
                stop(thread);
            }
        }
    }

    private static synchronized CompletableFuture<Thread> start(boolean withoutDisplay) {
        CompletableFuture<Thread> running = new CompletableFuture<>();
        if (startedWithoutDisplay && !withoutDisplay) {
            throw new IllegalStateException("JavaFX cannot open a window in a process that began with a screenshot");
        }
        if (withoutDisplay && !started) {
            startedWithoutDisplay = true;
            System.setProperty("glass.platform", "Headless");
            System.setProperty("prism.order", "sw");
        }
        started = true;
        // JavaFX's threads take after their starter: as daemons, they let the process end without Platform.exit().
        Thread.ofPlatform().daemon().start(() -> {
            try {
                Platform.setImplicitExit(false);
                Platform.startup(() -> running.complete(Thread.currentThread()));
            } catch (RuntimeException | LinkageError e) {
                if (isRunning(e)) {
                    Platform.runLater(() -> running.complete(Thread.currentThread()));
                } else {
                    running.completeExceptionally(e);
                }
            }
        });
        return running;
    }

    private static boolean isRunning(Throwable failure) {
        return "Toolkit already initialized".equals(failure.getMessage());
    }

    /** Ends JavaFX. Left running, it may be drawing when the process's shutdown takes its renderer away. */
    private static void stop(Thread thread) {
        Platform.exit();
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for views that fill themselves in the background. */
    private static void awaitQuiet(FxHost host) throws IOException {
        long deadline = System.nanoTime() + MAX_WAIT.toNanos();
        int seen = -1;
        for (int now = call(host::changes); now != seen && System.nanoTime() < deadline; now = call(host::changes)) {
            seen = now;
            try {
                Thread.sleep(QUIET);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted before the screenshot", e);
            }
        }
    }

    private static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, Platform::runLater).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Throwable firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : firstCause(cause);
    }
}
