package dev.livery.bar.internal.bus;

import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.theme.Subscription;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A call that is made again whenever its answer may have changed. However often that is, one is under way at a time,
 * with a pause after it.
 */
public final class RepeatedCall implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(2);
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int MAX_RETRIES = 7;

    private final ProviderBus bus;
    private final Message call;
    private final Consumer<Message> answered;
    private final Consumer<Throwable> failed;
    private boolean busy;
    private boolean again;
    private boolean closed;
    private int failures;

    /** {@code failed} is also told of an answer that is overdue, which may still come. */
    public RepeatedCall(ProviderBus bus, Message call, Consumer<Message> answered, Consumer<Throwable> failed) {
        this.bus = bus;
        this.call = call;
        this.answered = answered;
        this.failed = failed;
    }

    /** Tells whether a failure only means that nobody is there to ask. */
    public static boolean isAbsence(Throwable failure) {
        return failure instanceof ErrorReply error ? error.isServiceMissing() : !(failure instanceof Overdue);
    }

    public void ask() {
        again = busy;
        if (busy || closed) {
            return;
        }
        busy = true;
        Subscription overdue = bus.context.after(TIMEOUT, () -> report(failed, new Overdue()));
        bus.call(
                call,
                reply -> {
                    overdue.close();
                    failures = 0;
                    report(answered, reply);
                    pause();
                },
                failure -> {
                    overdue.close();
                    report(failed, failure);
                    // A service may take its name before it exports its objects.
                    if (!isAbsence(failure) && failures < MAX_RETRIES) {
                        failures++;
                        bus.context.after(PAUSE.multipliedBy(1L << failures), this::ask);
                    }
                    pause();
                });
    }

    @Override
    public void close() {
        closed = true;
    }

    private <T> void report(Consumer<T> listener, T outcome) {
        if (!closed) {
            listener.accept(outcome);
        }
    }

    private void pause() {
        bus.context.after(PAUSE, () -> {
            busy = false;
            if (again) {
                ask();
            }
        });
    }

    private static final class Overdue extends Exception {
        private static final long serialVersionUID = 1;

        Overdue() {
            super("no answer in " + TIMEOUT.toSeconds() + " seconds");
        }
    }
}
