package dev.livery.bar.internal.power;

import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The power profile, and those to choose from. */
public final class PowerProfileProvider implements Provider {
    @Override
    public String name() {
        return "power_profile";
    }

    @Override
    public Set<String> signals() {
        return Rows.declare(unavailable().keySet(), "profile", "id", "name", "icon", "active");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return PowerProfiles.NONE;
    }

    @Override
    public void start(ProviderContext context) throws InterruptedException {
        new PowerProfiles(context).start();
    }
}
