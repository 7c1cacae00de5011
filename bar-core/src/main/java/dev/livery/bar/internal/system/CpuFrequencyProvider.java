package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The cores' clock rates: from cpufreq, or from {@code /proc/cpuinfo} where there is no driver, as in a virtual machine. */
public final class CpuFrequencyProvider implements Provider {
    @Override
    public String name() {
        return "cpu_frequency";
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
        return describe(new DoubleSummaryStatistics());
    }

    @Override
    public void start(ProviderContext context) {
        SystemFiles files = new SystemFiles(context);
        context.every(context.interval(2), () -> {
            DoubleSummaryStatistics megahertz = fromDriver(files);
            context.publish(describe(megahertz.getCount() > 0 ? megahertz : fromCpuinfo(files)));
        });
    }

    private static DoubleSummaryStatistics fromDriver(SystemFiles files) {
        return SystemFiles.entries(files.path("sys/devices/system/cpu")).stream()
                .filter(core -> String.valueOf(core.getFileName()).matches("cpu\\d+"))
                .mapToDouble(core -> SystemFiles.number(core.resolve("cpufreq/scaling_cur_freq")) / 1000)
                .filter(rate -> rate > 0)
                .summaryStatistics();
    }

    private static DoubleSummaryStatistics fromCpuinfo(SystemFiles files) throws IOException {
        return SystemFiles.read(files.path("proc/cpuinfo"), SystemFiles.MAX_BYTES)
                .lines()
                .filter(line -> line.startsWith("cpu MHz"))
                .mapToDouble(line -> Numbers.parse(line.substring(line.indexOf(':') + 1)))
                .filter(rate -> rate > 0)
                .summaryStatistics();
    }

    private static Map<String, String> describe(DoubleSummaryStatistics megahertz) {
        boolean known = megahertz.getCount() > 0;
        Map<String, String> values = new HashMap<>();
        values.put("state", known ? "normal" : "unavailable");
        Map.of("avg", megahertz.getAverage(), "min", megahertz.getMin(), "max", megahertz.getMax())
                .forEach((name, rate) -> {
                    values.put(name + "_mhz", known ? Numbers.fixed(rate, 0) : "");
                    values.put(name + "_ghz", known ? Numbers.fixed(rate / 1000, 2) : "");
                });
        return values;
    }
}
