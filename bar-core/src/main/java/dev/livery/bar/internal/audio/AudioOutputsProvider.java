package dev.livery.bar.internal.audio;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sound server's sinks, to choose from. */
public final class AudioOutputsProvider implements Provider {
    @Override
    public String name() {
        return "audio_outputs";
    }

    @Override
    public Set<String> signals() {
        return DeviceList.signals();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return DeviceList.NONE;
    }

    @Override
    public void start(ProviderContext context) {
        new DeviceList(context, Direction.OUTPUT).start();
    }
}
