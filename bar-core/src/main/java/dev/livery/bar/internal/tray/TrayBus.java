package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.dbus.Message;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** The bus as the tray's thread uses it: answers come back to that thread, and nothing waits for one. */
record TrayBus(Bus bus, EventLoop loop, Messages messages) {
    void call(Message call, Consumer<Message> replied, Consumer<Throwable> failed) {
        then(bus.call(call), replied, failed);
    }

    <T> void then(CompletableFuture<T> outcome, Consumer<T> done, Consumer<Throwable> failed) {
        var _ = outcome.whenComplete((value, failure) -> loop.post(() -> {
            if (failure == null) {
                done.accept(value);
            } else {
                failed.accept(failure);
            }
        }));
    }

    /** Returns a failure without the wrapping that a chain of futures gives it. */
    static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }

    void warn(String what, Throwable failure) {
        messages.warn("tray: " + what + ": " + Messages.describe(causeOf(failure)));
    }

    void ownerOf(String name, Consumer<String> found, Runnable absent) {
        call(
                Message.busCall("GetNameOwner").with("s", name),
                reply -> found.accept((String) reply.body().getFirst()),
                _ -> absent.run());
    }
}
