package dev.livery.bar.internal.audio;

import static dev.livery.bar.internal.provider.CommandArguments.flag;
import static dev.livery.bar.internal.provider.CommandArguments.number;

import dev.livery.bar.spi.ProviderContext;

/** Follows and sets the default device. */
final class Mixer {
    private static final int MAX_PERCENT = 150;

    private final ProviderContext context;
    private final Direction direction;

    Mixer(ProviderContext context, Direction direction) {
        this.context = context;
        this.direction = direction;
    }

    void start() {
        SoundThread<Device> thread = new SoundThread<>(
                context,
                direction.noun,
                direction.subscriptionMask,
                server -> server.defaultDevice(direction),
                device -> context.publish(direction.signals(device.orElse(null))));
        context.onCommand("set_volume", arguments -> {
            long percent = Math.clamp(Math.round(number(arguments, "percent")), 0, MAX_PERCENT);
            return thread.submit((server, device) -> server.setVolume(direction, device, percent));
        });
        context.onCommand("set_muted", arguments -> {
            boolean muted = flag(arguments, "muted");
            return thread.submit((server, device) -> server.setMuted(direction, device, muted));
        });
        context.onCommand(
                "toggle_mute",
                _ -> thread.submit((server, device) -> server.setMuted(direction, device, !device.muted())));
        thread.start();
    }
}
