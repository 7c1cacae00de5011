package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.mpris.Playback.Status;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the players on the bus, and publishes the one that matters most. Timers run only while it plays. */
final class Players implements Bus.Listener {
    private static final int MAX_PLAYERS = 256;

    private final ProviderContext context;
    private final ProviderBus bus;
    private final Duration interval;
    private final Map<String, Player> byName = new HashMap<>();
    private List<Subscription> timers = List.of();
    private @Nullable Player chosen;
    private String lastPlaying = "";
    private boolean opened;

    Players(ProviderContext context, ProviderBus bus) {
        this.context = context;
        this.bus = bus;
        interval = context.interval(20);
    }

    void open() throws InterruptedException {
        String signals = "type='signal',path='" + Player.PATH + "',member=";
        bus.open(
                this,
                "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0namespace='" + Player.ROOT
                        + "'",
                signals + "'PropertiesChanged'",
                signals + "'Seeked'");
        opened = true;
        publish();
    }

    boolean control(Predicate<Player> command) {
        return chosen != null && command.test(chosen);
    }

    @Override
    public void connected() {
        bus.call(
                Message.busCall("ListNames"),
                reply -> ((List<?>) reply.body().getFirst()).forEach(name -> find((String) name)),
                _ -> {});
    }

    @Override
    public void signalled(Message signal) {
        if (ProviderBus.isOwnerChange(signal)) {
            owned((String) signal.body().get(0), (String) signal.body().get(2));
        } else {
            byName.values().stream()
                    .filter(player -> player.owner.equals(signal.sender()))
                    .forEach(player -> player.signalled(signal));
        }
    }

    @Override
    public void disconnected(IOException cause) {
        byName.values().forEach(Player::forget);
        byName.clear();
        publish();
    }

    private static boolean isPlayer(String name) {
        return name.startsWith(Player.ROOT + ".");
    }

    /** Signals come from a unique name. A failure means that the player has just left. */
    private void find(String name) {
        if (isPlayer(name)) {
            bus.call(
                    Message.busCall("GetNameOwner").with("s", name),
                    reply -> owned(name, (String) reply.body().getFirst()),
                    _ -> {});
        }
    }

    private void owned(String name, String owner) {
        Player before = byName.remove(name);
        if (before != null) {
            before.forget();
            publish();
        }
        if (owner.isEmpty() || !isPlayer(name)) {
            return;
        }
        if (byName.size() == MAX_PLAYERS) {
            context.warn("there are more than " + MAX_PLAYERS + " players, and the rest are left out");
            return;
        }
        Player player = new Player(bus, name, owner, this::publish, context::warn);
        byName.put(name, player);
        player.meet();
    }

    private void publish() {
        Player best = byName.values().stream()
                .filter(Player::isUsable)
                .min(Comparator.comparing((Player player) -> player.playback().status())
                        // So that a second press of the button resumes what the first one paused.
                        .thenComparing(player -> isPlaying(player) || !player.busName.equals(lastPlaying))
                        .thenComparing(player -> player.busName))
                .orElse(null);
        chosen = best;
        if (best != null) {
            context.publish(best.playback().signals(best.name(), System.nanoTime()));
        } else if (opened) {
            context.publish(Playback.NONE.signals("", 0));
        }
        if (best != null && isPlaying(best)) {
            lastPlaying = best.busName;
            if (timers.isEmpty()) {
                timers = List.of(
                        context.every(Duration.ofSeconds(1), this::advance), context.every(interval, this::correct));
            }
        } else {
            timers.forEach(Subscription::close);
            timers = List.of();
        }
    }

    private void advance() {
        if (chosen != null) {
            context.publish(chosen.playback().progress(System.nanoTime()));
        }
    }

    /** A stream that stalls falls behind without a word. */
    private void correct() {
        if (chosen != null) {
            chosen.refresh();
        }
    }

    private static boolean isPlaying(Player player) {
        return player.playback().status() == Status.PLAYING;
    }
}
