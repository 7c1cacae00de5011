package dev.livery.bar.spi;

import dev.livery.theme.Subscription;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One start of a provider. The bar implements it. Any thread may call it, all work that it is given runs on the
 * provider's thread, and after the provider has stopped it does nothing.
 */
public interface ProviderContext {
    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }

    /** Answers {@code lush.data.call}, and returns whether it could. */
    @FunctionalInterface
    interface Command {
        boolean run(Map<String, String> arguments) throws Exception;
    }

    /** Returns an option of {@code lush.data.use}, as text. */
    Optional<String> option(String name);

    /** Returns the option {@code interval}, in whole seconds and at least one, or else the usual one. */
    Duration interval(int usualSeconds);

    /** Returns a variable of the bar's environment, unless it is unset or empty. */
    Optional<String> environment(String name);

    /** Sets signals, by key without the prefix. Watchers are told after all are set, and only of those that changed. */
    void publish(Map<String, String> values);

    void post(Work work);

    Subscription after(Duration delay, Work work);

    /** Runs work now and then on each multiple of the period on the wall clock, so that one redraw shows all providers. */
    Subscription every(Duration period, Work work);

    void onCommand(String name, Command command);

    /** Calls {@code listener} when a configuration or {@code bar set} writes one of this provider's keys. */
    void onWrite(String key, Consumer<String> listener);

    /**
     * Calls {@code listener} with the compositor's state now and after each change, until the subscription is closed or
     * the provider stops. All providers and widgets share one connection. Until that is made, and while it is lost, the
     * state is empty. The default, for a context that a test implements, never calls the listener.
     */
    default Subscription onCompositorChange(Consumer<CompositorState> listener) {
        return () -> {};
    }

    /** Closes a resource when the provider stops or fails, the last one added first. */
    void onStop(AutoCloseable resource);

    /** Tells the user of a problem, on standard error. A repeated message is held back. */
    void warn(String message);
}
