package dev.livery.bar.internal.system;

import dev.livery.bar.internal.provider.Options;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Memory in use, from {@code /proc/meminfo}. */
public final class MemoryProvider implements Provider {
    @Override
    public String name() {
        return "memory";
    }

    @Override
    public Set<String> signals() {
        return describe(1, 1, true).keySet();
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "exact"));
    }

    @Override
    public Map<String, String> unavailable() {
        Map<String, String> values = new HashMap<>(describe(1, 1, false));
        values.replaceAll((key, _) -> key.equals("state") ? "unavailable" : "");
        return values;
    }

    @Override
    public boolean mayBlock() {
        return false;
    }

    @Override
    public void start(ProviderContext context) {
        KernelFile file = new SystemFiles(context).sampled("proc/meminfo", 512, context);
        boolean exact = Options.flag(context, "exact");
        context.every(context.interval(3), () -> {
            file.reread();
            String text = file.text();
            long total = kilobytes(text, "MemTotal:");
            long available = kilobytes(text, text.contains("MemAvailable:") ? "MemAvailable:" : "MemFree:");
            if (total <= 0 || available < 0) {
                throw new IOException("/proc/meminfo lacks MemTotal or MemFree");
            }
            context.publish(describe(total, Math.min(available, total), exact));
        });
    }

    /** Sizes in kilobytes change with every sample, and so wake Lua; only {@code exact} adds them. */
    static Map<String, String> describe(long total, long available, boolean exact) {
        long percent = total == 0 ? 0 : Math.round(100.0 * (total - available) / total);
        Map<String, String> values = new LinkedHashMap<>();
        values.put("percent", Long.toString(percent));
        values.put("whole_percent", Long.toString(total == 0 ? 0 : 100 * (total - available) / total));
        values.put("state", SystemFiles.level(percent, 75, 90));
        addSize(values, "total", total);
        addSize(values, "used", total - available);
        addSize(values, "available", available);
        if (exact) {
            values.put("total_kb", Long.toString(total));
            values.put("used_kb", Long.toString(total - available));
            values.put("available_kb", Long.toString(available));
        }
        return values;
    }

    private static void addSize(Map<String, String> values, String name, long kilobytes) {
        values.put(name + "_mb", Long.toString(kilobytes / 1024));
        long tenths = Math.round(kilobytes * 10 / 1048576.0);
        values.put(name + "_gb", tenths / 10 + "." + tenths % 10);
    }

    static long kilobytes(String text, String label) {
        int start = text.indexOf(label);
        int end = text.indexOf("kB", start);
        return start < 0 || end < 0
                ? -1
                : Long.parseLong(text.substring(start + label.length(), end).strip());
    }
}
