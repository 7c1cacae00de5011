package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What is playing, and its controls. */
public final class MprisProvider implements Provider {
    @Override
    public String name() {
        return "mpris";
    }

    @Override
    public Set<String> signals() {
        return Rows.declare(
                unavailable().keySet(), "player", "id", "name", "icon", "active", "status", "title", "artist");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "player", "ignore"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Players.none();
    }

    @Override
    public void start(ProviderContext context) throws InterruptedException {
        Bus session = Bus.session(context);
        Players players = new Players(context, new ProviderBus(context, session));
        context.onCommand("play", _ -> players.control(player -> player.send("CanPlay", "Play")));
        context.onCommand("pause", _ -> players.control(player -> player.send("CanPause", "Pause")));
        context.onCommand("play_pause", _ -> players.control(Player::playOrPause));
        context.onCommand("stop", _ -> players.control(player -> player.send("CanControl", "Stop")));
        context.onCommand("next", _ -> players.control(player -> player.send("CanGoNext", "Next")));
        context.onCommand("previous", _ -> players.control(player -> player.send("CanGoPrevious", "Previous")));
        context.onCommand("seek", arguments -> players.control(player -> player.seek((long) micros(arguments))));
        context.onCommand(
                "set_position", arguments -> players.control(player -> player.setPosition(micros(arguments))));
        context.onCommand("select", players::select);
        context.onCommand("cycle", players::cycle);
        players.open();
    }

    private static double micros(Map<String, String> arguments) {
        return CommandArguments.number(arguments, "seconds") * 1e6;
    }
}
