package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** The machine's own batteries as one, weighted by energy. Those of mice and headsets are left out. */
public final class BatteryProvider implements Provider {
    private static final double FULL_PERCENT = 99.5;
    private static final double MICRO = 1e6;

    /** Energies in watt-hours and power in watts, or NaN. Without a voltage, charge and current stand in for them. */
    private record Battery(String status, double percent, double now, double full, double flow, boolean inWatts) {
        static Battery read(Path folder) {
            Function<String, Double> value = name -> SystemFiles.number(folder.resolve(name)) / MICRO;
            double volts = first(value.apply("voltage_min_design"), value.apply("voltage_now"));
            double perAmpere = first(volts, 1);
            double now = first(value.apply("energy_now"), value.apply("charge_now") * perAmpere);
            double full = first(value.apply("energy_full"), value.apply("charge_full") * perAmpere);
            double flow = first(
                    value.apply("power_now"),
                    value.apply("current_now") * first(value.apply("voltage_now"), perAmpere));
            double percent = full > 0 && now >= 0 ? 100 * now / full : SystemFiles.number(folder.resolve("capacity"));
            boolean inWatts = !Double.isNaN(volts) || Files.exists(folder.resolve("power_now"));
            return new Battery(SystemFiles.line(folder.resolve("status")), percent, now, full, Math.abs(flow), inWatts);
        }

        private static double first(double preferred, double otherwise) {
            return Double.isNaN(preferred) ? otherwise : preferred;
        }
    }

    @Override
    public String name() {
        return "battery";
    }

    @Override
    public Set<String> signals() {
        return Set.of("percent", "state", "icon", "time_left_min", "power_w");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "percent", "", "time_left_min", "", "power_w", "", "icon", "");
    }

    @Override
    public void start(ProviderContext context) {
        Path supplies = new SystemFiles(context).path("sys/class/power_supply");
        AtomicReference<String> last = new AtomicReference<>("unknown");
        ProviderContext.Work sample = () -> context.publish(describe(SystemFiles.entries(supplies), last));
        KernelEvents.follow(context, "power_supply", List.of(supplies), sample);
        context.every(context.interval(30), sample);
    }

    private Map<String, String> describe(List<Path> supplies, AtomicReference<String> last) {
        List<Battery> batteries = new ArrayList<>();
        List<Boolean> chargers = new ArrayList<>();
        for (Path supply : supplies) {
            String type = SystemFiles.line(supply.resolve("type"));
            double online = SystemFiles.number(supply.resolve("online"));
            if (SystemFiles.line(supply.resolve("scope")).equals("Device")
                    || SystemFiles.line(supply.resolve("present")).equals("0")) {
                continue;
            }
            if (type.equals("Battery")) {
                batteries.add(Battery.read(supply));
            } else if ((type.equals("Mains") || type.startsWith("USB")) && online >= 0) {
                chargers.add(online > 0);
            }
        }
        batteries.removeIf(battery -> !(battery.percent() >= 0));
        if (batteries.isEmpty()) {
            return unavailable();
        }
        double now = batteries.stream().mapToDouble(Battery::now).sum();
        double full = batteries.stream().mapToDouble(Battery::full).sum();
        double flow = batteries.stream()
                .mapToDouble(Battery::flow)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
        boolean weighed = full > 0 && now >= 0;
        double percent = Math.min(
                100,
                weighed
                        ? 100 * now / full
                        : batteries.stream()
                                .mapToDouble(Battery::percent)
                                .average()
                                .orElseThrow());
        String state =
                state(batteries.stream().map(Battery::status).toList(), percent, chargers, String.valueOf(last.get()));
        last.set(state);
        double hours =
                (state.equals("charging") ? Math.max(0, full - now) : state.equals("discharging") ? now : Double.NaN)
                        / flow;
        return Map.of(
                "percent",
                Long.toString(Math.round(percent)),
                "state",
                state,
                "icon",
                "battery-" + (percent > 85 ? "full" : percent > 40 ? "good" : percent > 15 ? "low" : "caution")
                        + (state.equals("charging") ? "-charging" : "") + "-symbolic",
                "time_left_min",
                Double.isFinite(hours) ? Long.toString(Math.round(60 * hours)) : "",
                "power_w",
                flow >= 0 && batteries.stream().anyMatch(Battery::inWatts) ? Numbers.fixed(flow, 2) : "");
    }

    /** Drivers say Full, Not charging or Unknown of many states, so only Charging and Discharging are taken at their word. */
    private static String state(List<String> statuses, double percent, List<Boolean> chargers, String before) {
        if (statuses.contains("Charging") || statuses.contains("Discharging")) {
            return statuses.contains("Charging") ? "charging" : "discharging";
        }
        if (!statuses.contains("Full") && chargers.isEmpty()) {
            return before;
        }
        return percent >= FULL_PERCENT ? "full" : chargers.contains(true) ? "charging" : "discharging";
    }
}
