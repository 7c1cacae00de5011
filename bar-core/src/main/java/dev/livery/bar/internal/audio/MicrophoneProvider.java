package dev.livery.bar.internal.audio;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sound server's default source. */
public final class MicrophoneProvider implements Provider {
    @Override
    public String name() {
        return "microphone";
    }

    @Override
    public Set<String> signals() {
        return unavailable().keySet();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return Direction.INPUT.signals(null);
    }

    @Override
    public void start(ProviderContext context) {
        new Mixer(context, Direction.INPUT).start();
    }
}
