package dev.livery.bar.internal.audio;

import static dev.livery.bar.internal.provider.CommandArguments.flag;
import static dev.livery.bar.internal.provider.CommandArguments.number;

import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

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
            // A device may take only coarse steps, so any movement will do.
            return thread.submit((server, device) -> SoundThread.accepted(
                    server.setVolume(direction, device, percent),
                    now -> now.percent() == percent || !now.equals(device)));
        });
        context.onCommand("set_muted", arguments -> {
            boolean muted = flag(arguments, "muted");
            return thread.submit((server, device) -> mute(server, device, muted));
        });
        context.onCommand("toggle_mute", _ -> thread.submit((server, device) -> mute(server, device, !device.muted())));
        thread.start();
    }

    private Optional<Predicate<Device>> mute(SoundServer server, Device device, boolean muted) throws IOException {
        return SoundThread.accepted(server.setMuted(direction, device, muted), now -> now.muted() == muted);
    }
}
