package dev.livery.bar.internal.privacy;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whether the microphone, the screen, the camera and the speakers are in use, and by which programs. */
public final class PrivacyProvider implements Provider {
    @Override
    public String name() {
        return "privacy";
    }

    @Override
    public Set<String> signals() {
        return unavailable().keySet();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("ignore"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Uses.signals(Map.of());
    }

    @Override
    public void start(ProviderContext context) {
        new Uses(context).start();
    }
}
