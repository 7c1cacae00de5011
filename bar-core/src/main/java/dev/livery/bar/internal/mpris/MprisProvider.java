package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.provider.CommandArguments;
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
        return Set.of(
                "available",
                "player",
                "status",
                "state",
                "title",
                "artist",
                "album",
                "art_url",
                "length_us",
                "position_us",
                "progress",
                "summary",
                "can_play",
                "can_pause",
                "can_seek",
                "can_go_next",
                "can_go_previous",
                "can_control");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Playback.NONE.signals("", 0);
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
        players.open();
    }

    private static double micros(Map<String, String> arguments) {
        return CommandArguments.number(arguments, "seconds") * 1e6;
    }
}
