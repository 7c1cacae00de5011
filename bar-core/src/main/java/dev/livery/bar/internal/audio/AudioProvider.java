package dev.livery.bar.internal.audio;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;

/** The sound server's default sink. */
public final class AudioProvider implements Provider {
    @Override
    public String name() {
        return "audio";
    }

    @Override
    public Map<String, String> unavailable() {
        return Direction.OUTPUT.signals(null);
    }

    @Override
    public void start(ProviderContext context) {
        new Mixer(context, Direction.OUTPUT).start();
    }
}
