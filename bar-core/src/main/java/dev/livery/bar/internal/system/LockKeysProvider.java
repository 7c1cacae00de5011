package dev.livery.bar.internal.system;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Caps Lock, Num Lock and Scroll Lock, from the keyboards' lights. Wayland tells only the focused window of them, and
 * whoever may read a keyboard's events may read every key. The kernel does not announce a light, so they are sampled.
 */
public final class LockKeysProvider implements Provider {
    @Override
    public String name() {
        return "lock_keys";
    }

    @Override
    public Set<String> signals() {
        return unavailable().keySet();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "caps", "0", "num", "0", "scroll", "0");
    }

    @Override
    public void start(ProviderContext context) {
        Path folder = new SystemFiles(context).path("sys/class/leds");
        List<Path> lights = new ArrayList<>();
        Runnable find = () -> {
            lights.clear();
            lights.addAll(SystemFiles.entries(folder));
        };
        KernelEvents.follow(context, "leds", List.of(folder), find::run);
        find.run();
        Duration period = context.option("interval").isPresent() ? context.interval(1) : Duration.ofMillis(250);
        context.every(period, () -> context.publish(describe(lights)));
    }

    private Map<String, String> describe(List<Path> lights) {
        Map<String, String> values = new HashMap<>(unavailable());
        for (String key : List.of("caps", "num", "scroll")) {
            for (Path light : lights) {
                if (light.toString().endsWith("::" + key + "lock")) {
                    values.put("state", "normal");
                    if (SystemFiles.number(light.resolve("brightness")) > 0) {
                        values.put(key, "1");
                    }
                }
            }
        }
        return values;
    }
}
