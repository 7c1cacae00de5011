package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The load averages of {@code /proc/loadavg}. */
public final class LoadProvider implements Provider {
    @Override
    public String name() {
        return "load";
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
        return Map.of("state", "unavailable", "avg1", "", "avg5", "", "avg15", "");
    }

    @Override
    public boolean mayBlock() {
        return false;
    }

    @Override
    public void start(ProviderContext context) {
        KernelFile file = new SystemFiles(context).sampled("proc/loadavg", 128, context);
        context.every(context.interval(5), () -> {
            file.reread();
            List<String> words = SystemFiles.words(file.text());
            context.publish(Map.of(
                    "state", "normal",
                    "avg1", average(words, 0),
                    "avg5", average(words, 1),
                    "avg15", average(words, 2)));
        });
    }

    private static String average(List<String> words, int index) throws IOException {
        if (index >= words.size() || Double.isNaN(Numbers.parse(words.get(index)))) {
            throw new IOException("/proc/loadavg does not start with three numbers");
        }
        return words.get(index);
    }
}
