package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.bus.Call;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.provider.BarContext;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** {@code org.freedesktop.Notifications} on the session bus. Calls are answered on the provider's thread. */
final class Endpoint implements Bus.Listener, AutoCloseable {
    private static final String NAME = "org.freedesktop.Notifications";
    private static final String PATH = "/org/freedesktop/Notifications";
    private static final List<String> CAPABILITIES = List.of(
            "actions",
            "body",
            "body-markup",
            "icon-static",
            "persistence",
            "x-canonical-private-synchronous",
            "x-dunst-stack-tag");
    private static final int MAX_PENDING_CALLS = 4;
    private static final long TIMEOUT_SECONDS = 5;

    private final BarContext context;
    private final Bus bus;
    private final Semaphore room = new Semaphore(MAX_PENDING_CALLS);

    Endpoint(BarContext context) {
        this.context = context;
        bus = Bus.session(context);
    }

    /** Programs play their own sounds unless the server says that it does. */
    void open(Consumer<Call> notify, Consumer<Call> close, BooleanSupplier playsSounds) {
        bus.export(
                PATH,
                new BusInterface(NAME)
                        .method(
                                "GetCapabilities",
                                "",
                                "as capabilities",
                                call -> hand(call, _ -> call.reply(capabilities(playsSounds.getAsBoolean()))))
                        .method(
                                "GetServerInformation",
                                "",
                                "s name, s vendor, s version, s spec_version",
                                call -> call.reply("lush", "lush", "0.1.0", "1.2"))
                        .method(
                                "Notify",
                                "s app_name, u replaces_id, s app_icon, s summary, s body, as actions, a{sv} hints, i expire_timeout",
                                "u id",
                                call -> hand(call, notify))
                        .method("CloseNotification", "u id", "", call -> hand(call, close))
                        .signal("NotificationClosed", "u id, u reason")
                        .signal("ActivationToken", "u id, s activation_token")
                        .signal("ActionInvoked", "u id, s action_key"));
        bus.open(this);
    }

    void tell(Event event) {
        Event.Reason reason = event.reason();
        if (reason != null && event.remote()) {
            bus.send(Message.signal(PATH, NAME, "NotificationClosed")
                    .with("uu", event.notification().id(), reason.code));
        }
    }

    /** It waits for a token, since the compositor grants one only while the window that was clicked is there. */
    void invoked(long id, String action) {
        String token = Activation.of(context.services()).token().join();
        if (!token.isEmpty()) {
            bus.send(Message.signal(PATH, NAME, "ActivationToken").with("us", id, token));
        }
        bus.send(Message.signal(PATH, NAME, "ActionInvoked").with("us", id, action));
    }

    @Override
    public void connected() {
        var _ = bus.own(NAME).thenAccept(ours -> {
            if (!ours) {
                context.warn("another program owns " + NAME
                        + ", so it shows the notifications; the bar takes over when it leaves");
            }
            context.publish(Map.of("state", ours ? "serving" : "waiting"));
        });
    }

    @Override
    public void signalled(Message signal) {
        if (signal.sender().equals("org.freedesktop.DBus")
                && signal.member().equals("NameAcquired")
                && signal.body().contains(NAME)) {
            context.publish(Map.of("state", "serving"));
        }
    }

    @Override
    public void disconnected(IOException cause) {
        context.warn(
                "with no session bus, only the configuration's own notifications show: " + Messages.describe(cause));
        context.publish(Map.of("state", "unavailable"));
    }

    @Override
    public void close() {
        bus.flush();
        bus.close();
    }

    private static List<String> capabilities(boolean sound) {
        return sound ? Stream.concat(CAPABILITIES.stream(), Stream.of("sound")).toList() : CAPABILITIES;
    }

    /** Holding up the connection's thread leaves a flood with the bus and its sender, and out of this heap. */
    private void hand(Call call, Consumer<Call> answer) {
        try {
            if (!room.tryAcquire(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                call.fail("org.freedesktop.DBus.Error.LimitsExceeded", "the notification server is busy");
                return;
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return;
        }
        context.post(() -> {
            try {
                answer.accept(call);
            } finally {
                room.release();
            }
        });
    }
}
