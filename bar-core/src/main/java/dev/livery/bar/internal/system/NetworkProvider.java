package dev.livery.bar.internal.system;

import dev.livery.bar.internal.system.Traffic.Counters;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The traffic of the option {@code iface}, else of the default route's interface, else of all hardware. */
public final class NetworkProvider implements Provider {
    /** What passes through these passes through a real interface too. */
    private static final List<String> VIRTUAL =
            List.of("lo", "wg", "tun", "tap", "veth", "br", "virbr", "docker", "tailscale");

    private static final int ROUTE_UP = 1;
    private static final int ROUTE_REJECTS = 0x200;

    @Override
    public String name() {
        return "network";
    }

    @Override
    public Map<String, String> unavailable() {
        Map<String, String> values = describe(new Counters(0, 0), new Counters(0, 0));
        values.putAll(Wifi.NONE);
        values.putAll(Map.of("state", "unavailable", "kind", "none", "icon", "network-offline-symbolic"));
        return values;
    }

    @Override
    public void start(ProviderContext context) {
        SystemFiles files = new SystemFiles(context);
        Traffic traffic = new Traffic();
        Wifi wifi = new Wifi(context, files);
        context.every(context.interval(1), () -> {
            Map<String, Counters> all = Traffic.parse(SystemFiles.read(files.path("proc/net/dev")));
            Optional<String> routed = defaultRoute(files, all::containsKey);
            Optional<String> chosen = context.option("iface")
                    .filter(name -> !name.equals("all"))
                    .or(() -> context.option("iface").isEmpty() ? routed : Optional.empty());
            List<String> counted = chosen.map(List::of).orElseGet(() -> hardware(all.keySet(), files));
            Counters rates = traffic.rates(all, counted, System.nanoTime());
            List<Counters> totals = counted.stream()
                    .flatMap(name -> Stream.ofNullable(all.get(name)))
                    .toList();
            Map<String, String> values = unavailable();
            if (chosen.isEmpty() || !totals.isEmpty()) {
                values = describe(
                        rates,
                        new Counters(
                                totals.stream().mapToLong(Counters::down).sum(),
                                totals.stream().mapToLong(Counters::up).sum()));
                Optional<String> radio = chosen.filter(
                                name -> context.option("iface").isPresent() || isHardware(name, files))
                        .or(() -> carrier(all.keySet(), wifi, files))
                        .filter(wifi::isWireless);
                values.putAll(radio.map(wifi::describe).orElse(Wifi.NONE));
                values.put("kind", routed.isEmpty() ? "none" : radio.isPresent() ? "wifi" : "wired");
            }
            values.put("iface", chosen.orElse("all"));
            values.put("icon", "network-" + iconOf(values) + "-symbolic");
            context.publish(values);
        });
    }

    private static Map<String, String> describe(Counters rates, Counters totals) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("down_bps", Long.toString(rates.down()));
        values.put("up_bps", Long.toString(rates.up()));
        values.put("down_kibps", Long.toString(rates.down() / 1024));
        values.put("up_kibps", Long.toString(rates.up() / 1024));
        values.put("down_total_bytes", Long.toString(totals.down()));
        values.put("up_total_bytes", Long.toString(totals.up()));
        values.put("state", rates.down() > 0 || rates.up() > 0 ? "active" : "idle");
        return values;
    }

    private static String iconOf(Map<String, String> values) {
        int strength = Integer.parseInt(values.getOrDefault("wifi_strength_percent", "0"));
        return switch (values.getOrDefault("kind", "none")) {
            case "wired" -> "wired";
            case "wifi" ->
                "wireless-signal-"
                        + (strength > 75 ? "excellent" : strength > 50 ? "good" : strength > 25 ? "ok" : "weak");
            default -> "offline";
        };
    }

    /** Returns what carries a tunnel or a bridge: the hardware with a default route, or else a radio that is not down. */
    private static Optional<String> carrier(Set<String> names, Wifi wifi, SystemFiles files) {
        return defaultRoute(files, name -> names.contains(name) && isHardware(name, files))
                .or(() -> names.stream()
                        .filter(wifi::isWireless)
                        .filter(name -> !List.of("down", "dormant")
                                .contains(SystemFiles.line(files.path("sys/class/net/" + name + "/operstate"))))
                        .findFirst());
    }

    /** In a container every interface is virtual, and then all but the loopback count. */
    private static List<String> hardware(Set<String> names, SystemFiles files) {
        List<String> real =
                names.stream().filter(name -> isHardware(name, files)).toList();
        return real.isEmpty()
                ? names.stream().filter(name -> !name.equals("lo")).toList()
                : real;
    }

    private static boolean isHardware(String name, SystemFiles files) {
        Path device = files.path("sys/class/net/" + name);
        return Files.exists(device)
                ? Files.exists(device.resolve("device"))
                : VIRTUAL.stream().noneMatch(name::startsWith);
    }

    private static Optional<String> defaultRoute(SystemFiles files, Predicate<String> wanted) {
        return cheapest(
                        files.path("proc/net/route"),
                        words -> words.size() > 7
                                && words.get(1).equals("00000000")
                                && words.get(7).equals("00000000")
                                && wanted.test(words.get(0)),
                        0,
                        3,
                        6)
                .or(() -> cheapest(
                        files.path("proc/net/ipv6_route"),
                        words -> words.size() > 9 && words.get(1).equals("00") && wanted.test(words.get(9)),
                        9,
                        8,
                        5));
    }

    /** Takes the columns of the interface, the flags and the metric. A decimal metric keeps its order when read as hexadecimal. */
    private static Optional<String> cheapest(
            Path table, Predicate<List<String>> isDefault, int name, int flags, int metric) {
        try {
            return SystemFiles.read(table)
                    .lines()
                    .map(SystemFiles::words)
                    .filter(isDefault)
                    .filter(words -> (Long.parseLong(words.get(flags), 16) & (ROUTE_UP | ROUTE_REJECTS)) == ROUTE_UP)
                    .min(Comparator.comparingLong(words -> Long.parseLong(words.get(metric), 16)))
                    .map(words -> words.get(name));
        } catch (IOException | NumberFormatException _) {
            return Optional.empty();
        }
    }
}
