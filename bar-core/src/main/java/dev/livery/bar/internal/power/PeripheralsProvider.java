package dev.livery.bar.internal.power;

import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The batteries of mice, keyboards, headsets and the like. */
public final class PeripheralsProvider implements Provider {
    @Override
    public String name() {
        return "peripherals";
    }

    @Override
    public Set<String> signals() {
        return Rows.declare(unavailable().keySet(), "device", "id", "name", "kind", "percent", "state", "icon");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return UPower.without("unavailable");
    }

    @Override
    public void start(ProviderContext context) throws InterruptedException {
        new UPower(context).start();
    }
}
