package dev.livery.theme.macos.appkit;

import dev.livery.theme.macos.model.Facts;
import dev.livery.theme.spi.ReadRequest;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The values that only the main thread may read. */
final class MainThreadFacts {
    private static final long TIMEOUT_MILLIS = 100;

    /** The last answer while changes are watched. It stands in when the thread is busy, so that nothing flickers. */
    private static volatile @Nullable Facts latest;

    private static @Nullable CompletableFuture<Facts> pending;

    private MainThreadFacts() {}

    static Facts read(ReadRequest request) {
        try {
            return ask().get(Math.min(TIMEOUT_MILLIS, request.remainingMillis()), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            request.report("the main thread did not answer, so the appearance and scroll bars may be out of date");
        }
        Facts last = latest;
        return last == null ? new Facts() : last;
    }

    static void forget() {
        latest = null;
    }

    // Readers share one question, so that nothing piles up behind a thread that never answers.
    private static synchronized CompletableFuture<Facts> ask() {
        CompletableFuture<Facts> question = pending;
        if (question == null) {
            CompletableFuture<Facts> fresh = new CompletableFuture<>();
            MainThread.post(() -> answer(fresh));
            pending = question = fresh;
        }
        return question;
    }

    private static void answer(CompletableFuture<Facts> question) {
        synchronized (MainThreadFacts.class) {
            pending = null;
        }
        Facts facts = SystemQueries.onMainThread();
        Facts last = latest;
        latest = Notifications.isWatching() ? facts : null;
        question.complete(facts);
        // The reader may have stopped waiting.
        if (last == null || !last.asText().equals(facts.asText())) {
            Notifications.announce();
        }
    }
}
