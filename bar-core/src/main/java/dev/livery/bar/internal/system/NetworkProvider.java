package dev.livery.bar.internal.system;

import dev.livery.bar.internal.system.Traffic.Counters;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The traffic of the {@link Uplink}, and the wireless network under it. */
public final class NetworkProvider implements Provider {
    private static final Counters NOTHING = new Counters(0, 0);

    @Override
    public String name() {
        return "network";
    }

    @Override
    public Set<String> signals() {
        return Set.of(
                "iface",
                "state",
                "kind",
                "icon",
                "down_bps",
                "up_bps",
                "down_kibps",
                "up_kibps",
                "down_total_bytes",
                "up_total_bytes",
                "ssid",
                "wifi_strength_percent",
                "wifi_signal_dbm",
                "wifi_frequency_mhz",
                "wifi_bssid");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "iface"));
    }

    @Override
    public Map<String, String> unavailable() {
        return absent();
    }

    @Override
    public void start(ProviderContext context) {
        context.every(context.interval(1), new Sampler(context));
    }

    private static Map<String, String> absent() {
        Map<String, String> values = describe(NOTHING, NOTHING, "none", Wifi.NONE);
        values.put("state", "unavailable");
        return values;
    }

    private static Map<String, String> describe(
            Counters rates, Counters totals, String kind, Map<String, String> accessPoint) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("down_bps", Long.toString(rates.down()));
        values.put("up_bps", Long.toString(rates.up()));
        values.put("down_kibps", Long.toString(rates.down() / 1024));
        values.put("up_kibps", Long.toString(rates.up() / 1024));
        values.put("down_total_bytes", Long.toString(totals.down()));
        values.put("up_total_bytes", Long.toString(totals.up()));
        values.put("state", rates.isZero() ? "idle" : "active");
        values.putAll(accessPoint);
        values.put("kind", kind);
        values.put("icon", iconOf(kind, accessPoint));
        return values;
    }

    private static String iconOf(String kind, Map<String, String> accessPoint) {
        if (!kind.equals("wifi")) {
            return kind.equals("wired") ? "network-wired-symbolic" : "network-offline-symbolic";
        }
        int strength = Integer.parseInt(accessPoint.getOrDefault("wifi_strength_percent", "0"));
        String grade = strength > 75 ? "excellent" : strength > 50 ? "good" : strength > 25 ? "ok" : "weak";
        return "network-wireless-signal-" + grade + "-symbolic";
    }

    /** It runs every second, so it works out anew only what a file that changed bears on. */
    private static final class Sampler implements ProviderContext.Work {
        private final ProviderContext context;
        private final SystemFiles files;
        private final KernelFile devices;
        private final Routes routes;
        private final Wifi wifi;
        private final Traffic traffic = new Traffic();
        private Map<String, Counters> all = Map.of();
        private @Nullable Uplink uplink;
        private boolean wasIdle;

        Sampler(ProviderContext context) {
            this.context = context;
            files = new SystemFiles(context);
            devices = files.sampled("proc/net/dev", SystemFiles.MAX_BYTES, context);
            routes = new Routes(files, context);
            wifi = new Wifi(context, files);
        }

        @Override
        public void run() throws IOException {
            Map<String, Counters> before = all;
            boolean counted = devices.reread();
            if (counted) {
                all = Traffic.parse(devices.text());
            }
            boolean rerouted = routes.changed() || (counted && !all.keySet().equals(before.keySet()));
            if (uplink == null || rerouted || !uplink.settled()) {
                uplink = Uplink.choose(context.option("iface"), all.keySet(), routes, files);
                wasIdle = false;
            }
            Counters rates = traffic.rates(all, uplink.counted(), System.nanoTime());
            if (counted || !wasIdle || uplink.radio().isPresent()) {
                publish(uplink, rates);
            }
            wasIdle = rates.isZero();
        }

        private void publish(Uplink link, Counters rates) {
            Map<String, String> values =
                    link.name().isPresent() && !all.containsKey(link.name().get())
                            ? absent()
                            : describe(
                                    rates,
                                    Traffic.total(all, link.counted()),
                                    link.kind(),
                                    link.radio().map(wifi::describe).orElse(Wifi.NONE));
            values.put("iface", link.name().orElse("all"));
            context.publish(values);
        }
    }
}
