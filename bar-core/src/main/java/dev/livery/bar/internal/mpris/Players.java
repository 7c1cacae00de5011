package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.mpris.Playback.Status;
import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.internal.provider.Options;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the players on the bus, and shows the one that is selected or matters most. Timers run only while it plays. */
final class Players implements Bus.Listener {
    private static final int MAX_PLAYERS = 256;

    private final ProviderContext context;
    private final ProviderBus bus;
    private final Duration interval;
    private final Map<String, Player> byName = new HashMap<>();
    private final List<String> only;
    private final List<String> ignored;
    private final Rows rows = new Rows("player");
    private List<String> playing = List.of();
    private String selected = "";
    private List<Subscription> timers = List.of();
    private @Nullable Player chosen;
    private String lastPlaying = "";
    private boolean opened;

    Players(ProviderContext context, ProviderBus bus) {
        this.context = context;
        this.bus = bus;
        interval = context.interval(20);
        only = Options.names(context, "player");
        ignored = Options.names(context, "ignore");
    }

    static Map<String, String> none() {
        Map<String, String> signals = new HashMap<>(Playback.NONE.signals("", 0));
        signals.put("player_id", "");
        signals.put("player_count", "0");
        return signals;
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

    /** With no id, the choice is automatic again. */
    boolean select(Map<String, String> arguments) {
        selected = arguments.containsKey("id") ? CommandArguments.choice(arguments, "id", ids()) : "";
        publish();
        return true;
    }

    boolean cycle(Map<String, String> arguments) {
        String next =
                Rows.cycle(ids(), chosen == null ? "" : chosen.id(), arguments).orElse(null);
        return next != null && select(Map.of("id", next));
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

    private boolean isPlayer(String name) {
        if (!name.startsWith(Player.ROOT + ".")) {
            return false;
        }
        String id = name.substring(Player.ROOT.length() + 1).toLowerCase(Locale.ROOT);
        Predicate<String> names = given -> id.equals(given) || id.startsWith(given + ".");
        // playerctld only mirrors another player, so it counts only when it is asked for.
        return (only.isEmpty() ? !names.test("playerctld") : only.stream().anyMatch(names))
                && ignored.stream().noneMatch(names);
    }

    private List<Player> usable() {
        return byName.values().stream()
                .filter(Player::isUsable)
                .sorted(Comparator.comparing(Player::id))
                .toList();
    }

    private List<String> ids() {
        return usable().stream().map(Player::id).toList();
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
        List<Player> players = usable();
        List<String> before = playing;
        playing = players.stream().filter(Players::isPlaying).map(Player::id).toList();
        if (!ids().contains(selected)
                || playing.stream().anyMatch(id -> !before.contains(id) && !id.equals(selected))) {
            selected = "";
        }
        Player best = players.stream()
                .min(Comparator.comparing((Player player) -> !player.id().equals(selected))
                        .thenComparing(player -> player.playback().status())
                        // So that a second press of the button resumes what the first one paused.
                        .thenComparing(player -> isPlaying(player) || !player.busName.equals(lastPlaying))
                        .thenComparing(player -> player.busName))
                .orElse(null);
        chosen = best;
        if (best != null) {
            Map<String, String> signals = new HashMap<>(best.playback().signals(best.name(), System.nanoTime()));
            signals.put("player_id", best.program());
            context.publish(rows.signals(
                    players.stream().map(player -> row(player, best)).toList(), signals));
        } else if (opened) {
            context.publish(rows.signals(List.of(), none()));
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

    private static Map<String, String> row(Player player, Player shown) {
        return Map.of(
                "id", player.id(),
                "name", player.name(),
                "icon", player.icon(),
                "active", player.equals(shown) ? "1" : "0",
                "status", player.playback().status().word(),
                "title", player.playback().title(),
                "artist", player.playback().artist());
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
