package dev.livery.bar.internal.loop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Gets from the front-end the tokens with which another program may raise its window. Any thread may use it. */
public final class Activation implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 500;

    private volatile Supplier<CompletableFuture<String>> source = Activation::none;

    private Activation() {}

    public static Activation of(Services services) {
        return services.get(Activation.class, _ -> new Activation());
    }

    public void askThrough(Supplier<CompletableFuture<String>> frontend) {
        source = frontend;
    }

    /** Completes soon with a token for what the user has just done, or with an empty text. It never fails. */
    public CompletableFuture<String> token() {
        return source.get().exceptionally(_ -> "").completeOnTimeout("", PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        source = Activation::none;
    }

    private static CompletableFuture<String> none() {
        return CompletableFuture.completedFuture("");
    }
}
