package dev.livery.bar.internal.loop;

import dev.livery.dbus.Variant;
import java.util.Map;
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

    /** Returns the {@code platform_data} in which GIO's programs take a token. */
    public static Map<String, Variant> platformData(String token) {
        Variant text = new Variant("s", token);
        return token.isEmpty() ? Map.of() : Map.of("activation-token", text, "desktop-startup-id", text);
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
