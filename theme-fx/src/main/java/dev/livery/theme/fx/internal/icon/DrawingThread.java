package dev.livery.theme.fx.internal.icon;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Draws the icons of windows that are showing. The JavaFX thread waits a little for each, so that a cached icon is
 * there in the same frame, but never so long that a page of new ones would hold up scrolling.
 */
final class DrawingThread {
    private static final long FRAME_NANOS = 16_000_000;
    private static final long TIMEOUT_NANOS = 6_000_000;
    private static final Executor THREAD = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "livery-fx-icons");
        thread.setDaemon(true);
        return thread;
    });

    private static long frameStart = System.nanoTime() - FRAME_NANOS;

    private DrawingThread() {}

    /** Delivers a picture on the JavaFX thread, now or later, unless the result is cancelled before its turn. */
    static Future<Picture> draw(DrawRequest request, Consumer<Picture> deliver) {
        CompletableFuture<Picture> drawing = CompletableFuture.supplyAsync(request::draw, THREAD);
        try {
            deliver.accept(drawing.get(timeLeft(), TimeUnit.NANOSECONDS));
            return drawing;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException slow) {
            // It comes in a later frame.
        } catch (ExecutionException e) {
            throw new IllegalStateException("cannot draw " + request.subject(), e.getCause());
        }
        CompletableFuture<Void> unused = drawing.thenAcceptAsync(deliver, Platform::runLater);
        return drawing;
    }

    private static long timeLeft() {
        long now = System.nanoTime();
        if (now - frameStart >= FRAME_NANOS) {
            frameStart = now;
        }
        return Math.max(0, frameStart + TIMEOUT_NANOS - now);
    }
}
