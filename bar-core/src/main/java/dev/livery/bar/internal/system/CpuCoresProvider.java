package dev.livery.bar.internal.system;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Each core's load, from {@code /proc/stat}. */
public final class CpuCoresProvider implements Provider {
    /** The most that a kernel can be built for. */
    private static final int MAX_CORES = 8192;

    @Override
    public String name() {
        return "cpu_cores";
    }

    @Override
    public Set<String> signals() {
        return Set.of("state", "count", "percents", "core*");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "count", "0", "percents", "");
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
        private final Map<Integer, CpuLoad> loads = new HashMap<>();
        private int count;

        Sampler(ProviderContext context) {
            this.context = context;
            file = new SystemFiles(context).sampled("proc/stat", SystemFiles.MAX_BYTES, context);
        }

        @Override
        public void run() throws IOException {
            file.reread();
            // A core that is offline has no line.
            Map<Integer, Long> online = new HashMap<>();
            for (String line : file.text().split("\n", -1)) {
                if (line.startsWith("cpu") && !line.startsWith("cpu ")) {
                    List<String> words = SystemFiles.words(line);
                    int core = Math.clamp(Long.parseLong(words.getFirst().substring(3)), 0, MAX_CORES - 1);
                    online.put(
                            core,
                            loads.computeIfAbsent(core, _ -> new CpuLoad()).percent(CpuLoad.ticks(words)));
                    count = Math.max(count, core + 1);
                }
            }
            if (online.isEmpty()) {
                throw new IOException("/proc/stat has no line for a core");
            }
            Map<String, String> values = new HashMap<>();
            StringJoiner all = new StringJoiner(" ");
            for (int core = 0; core < count; core++) {
                String percent = online.getOrDefault(core, 0L).toString();
                values.put("core" + core, percent);
                all.add(percent);
            }
            values.putAll(Map.of("state", "normal", "count", Integer.toString(count), "percents", all.toString()));
            context.publish(values);
        }
    }
}
