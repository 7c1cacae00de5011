package dev.livery.bar.internal.system;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The processors' load, from the first line of {@code /proc/stat}. */
public final class CpuProvider implements Provider {
    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public Set<String> signals() {
        return Set.of("percent", "state", "user", "system", "idle", "total");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "percent", "", "user", "", "system", "", "idle", "", "total", "");
    }

    @Override
    public boolean mayBlock() {
        return false;
    }

    @Override
    public void start(ProviderContext context) {
        context.every(context.interval(2), new Sampler(context));
    }

    private static final class Sampler implements ProviderContext.Work {
        private final ProviderContext context;
        private final KernelFile file;
        private final CpuLoad load = new CpuLoad();

        Sampler(ProviderContext context) {
            this.context = context;
            file = new SystemFiles(context).sampled("proc/stat", 256, context);
        }

        @Override
        public void run() throws IOException {
            file.reread();
            List<String> words = SystemFiles.words(file.text().split("\n", 2)[0]);
            if (words.size() < 5 || !words.getFirst().equals("cpu")) {
                throw new IOException("/proc/stat does not start with the line \"cpu\"");
            }
            long[] ticks = CpuLoad.ticks(words);
            long percent = load.percent(ticks);
            context.publish(Map.of(
                    "percent", Long.toString(percent),
                    "state", SystemFiles.level(percent, 70, 90),
                    "user", Long.toString(ticks[0] + ticks[1]),
                    "system", Long.toString(ticks[2]),
                    "idle", Long.toString(CpuLoad.idle(ticks)),
                    "total", Long.toString(CpuLoad.total(ticks))));
        }
    }
}
