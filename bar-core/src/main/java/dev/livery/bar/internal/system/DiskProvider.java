package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The room on one file system. Free is what users may fill. */
public final class DiskProvider implements Provider {
    @Override
    public String name() {
        return "disk";
    }

    @Override
    public Set<String> signals() {
        return Set.of(
                "path",
                "state",
                "total_percent",
                "used_percent",
                "free_percent",
                "total_gb",
                "used_gb",
                "free_gb",
                "total_bytes",
                "used_bytes",
                "filled_bytes",
                "free_bytes");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "path"));
    }

    @Override
    public Map<String, String> unavailable() {
        Map<String, String> values = new HashMap<>(describe("", 1, 1, 1));
        values.replaceAll((key, _) -> key.equals("state") ? "unavailable" : "");
        values.remove("path");
        return values;
    }

    @Override
    public void start(ProviderContext context) {
        String path = context.option("path").orElse("/");
        File folder = new File(
                path.equals("~") || path.startsWith("~/")
                        ? context.environment("HOME").orElse("~") + path.substring(1)
                        : path);
        context.publish(Map.of("path", path));
        ProviderContext.Work sample = () -> {
            long total = folder.getTotalSpace();
            if (total <= 0) {
                throw new IOException("there is no file system at " + path);
            }
            context.publish(describe(
                    path, total, Math.min(folder.getUsableSpace(), total), Math.max(0, total - folder.getFreeSpace())));
        };
        KernelEvents.follow(context, "block", List.of(), sample);
        context.every(context.interval(10), sample);
    }

    private static Map<String, String> describe(String path, long total, long free, long filled) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("path", path);
        values.put("filled_bytes", Long.toString(filled));
        Map.of("total", total, "used", total - free, "free", free).forEach((part, bytes) -> {
            values.put(part + "_percent", part.equals("total") ? "100" : Numbers.fixed(100.0 * bytes / total, 1));
            values.put(part + "_gb", Numbers.fixed(bytes / (double) (1 << 30), 1));
            values.put(part + "_bytes", Long.toString(bytes));
        });
        values.put("state", SystemFiles.level(Math.round(100.0 * (total - free) / total), 85, 95));
        return values;
    }
}
