package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.provider.BarContext;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Serves desktop notifications as the signals {@code notification.*}. The configuration draws them. */
public final class NotificationProvider implements Provider {
    @Override
    public String name() {
        return "notification";
    }

    @Override
    public Set<String> signals() {
        return SignalNames.all();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("timeout", "persist", "sounds", "sound", "sound_theme"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of(
                "state",
                "unavailable",
                "visible",
                "0",
                "active_count",
                "0",
                "slot1.visible",
                "0",
                "slot2.visible",
                "0",
                "slot3.visible",
                "0");
    }

    @Override
    public void start(ProviderContext context) throws IOException {
        StateFolder folder = StateFolder.open(context);
        context.onStop(folder);
        new Server((BarContext) context, folder).start();
    }
}
