package dev.livery.bar.internal.audio;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;

/** The sound server's default source. */
public final class MicrophoneProvider implements Provider {
    @Override
    public String name() {
        return "microphone";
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
