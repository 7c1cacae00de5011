package dev.livery.bar.internal.bus;

import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A bus whose events and answers all come on a provider's thread, in order. No call starts a service. */
public final class ProviderBus {
    private static final long TIMEOUT_MILLIS = 700;

    final ProviderContext context;
    private final Bus bus;
    private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
    private boolean connectionKnown;
    private int unanswered;

    public ProviderBus(ProviderContext context, Bus bus) {
        this.context = context;
        this.bus = bus;
        context.onStop(bus);
    }

    /** Tells whether a signal is the bus's own word that a name, its first argument, has gone to its third. */
    public static boolean isOwnerChange(Message signal) {
        return signal.sender().equals("org.freedesktop.DBus") && signal.member().equals("NameOwnerChanged");
    }

    /** Connects, and waits a moment for the answers to what the listener asks, so that a first command finds them. */
    public void open(Bus.Listener listener, String... matches) throws InterruptedException {
        for (String rule : matches) {
            bus.match(rule);
        }
        bus.open(new Bus.Listener() {
            @Override
            public void connected() {
                deliver(() -> {
                    connectionKnown = true;
                    listener.connected();
                });
            }

            @Override
            public void signalled(Message signal) {
                deliver(() -> listener.signalled(signal));
            }

            @Override
            public void disconnected(IOException cause) {
                deliver(() -> {
                    connectionKnown = true;
                    listener.disconnected(cause);
                });
            }
        });
        await(() -> connectionKnown && unanswered == 0);
    }

    public void call(Message call, Consumer<Message> replied, Consumer<Throwable> failed) {
        unanswered++;
        var _ = bus.call(call.withoutAutoStart())
                .whenComplete((reply, failure) -> deliver(() -> {
                    unanswered--;
                    if (failure == null) {
                        replied.accept(reply);
                    } else {
                        failed.accept(failure);
                    }
                }));
    }

    /** Has the bus start a service that runs only on demand, if it is installed. Its coming is a change of owner. */
    public void activate(String name) {
        call(Message.busCall("StartServiceByName").with("su", name, 0), _ -> {}, _ -> {});
    }

    /** Handles events until a condition holds, for less time than Lua waits for a command. */
    public void await(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TIMEOUT_MILLIS * 1_000_000;
        while (!condition.getAsBoolean() && end - System.nanoTime() > 0) {
            Runnable event = inbox.poll(end - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (event != null) {
                event.run();
            }
        }
    }

    private void deliver(Runnable event) {
        inbox.add(event);
        context.post(() -> {
            Runnable next = inbox.poll();
            if (next != null) {
                next.run();
            }
        });
    }
}
