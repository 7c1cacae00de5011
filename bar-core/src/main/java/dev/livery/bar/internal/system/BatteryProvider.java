package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.provider.Options;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The machine's own batteries as one, weighted by energy. Those of mice and headsets are left out. */
public final class BatteryProvider implements Provider {
    private static final double FULL_PERCENT = 99.5;
    private static final List<String> NEED_MAINS = List.of("Full", "Not charging", "Charging");

    @Override
    public String name() {
        return "battery";
    }

    @Override
    public Set<String> signals() {
        return Set.of(
                "percent",
                "state",
                "icon",
                "time_left_min",
                "power_w",
                "plugged",
                "limit_percent",
                "health_percent",
                "cycles");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "device", "design_capacity"));
    }

    @Override
    public Map<String, String> unavailable() {
        Map<String, String> values = new HashMap<>();
        signals().forEach(key -> values.put(key, ""));
        values.put("state", "unavailable");
        return values;
    }

    @Override
    public void start(ProviderContext context) {
        Path supplies = new SystemFiles(context).path("sys/class/power_supply");
        Sampler sampler = new Sampler(context, supplies);
        KernelEvents.follow(context, "power_supply", List.of(supplies), sampler);
        context.every(context.interval(30), sampler);
    }

    private final class Sampler implements ProviderContext.Work {
        private final ProviderContext context;
        private final Path supplies;
        private final boolean ofDesign;
        private String state = "unknown";

        Sampler(ProviderContext context, Path supplies) {
            this.context = context;
            this.supplies = supplies;
            ofDesign = Options.flag(context, "design_capacity");
        }

        @Override
        public void run() {
            List<Battery> batteries = new ArrayList<>();
            List<Boolean> chargers = new ArrayList<>();
            for (Path supply : SystemFiles.entries(supplies)) {
                String type = SystemFiles.line(supply.resolve("type"));
                double online = SystemFiles.number(supply.resolve("online"));
                boolean own = !SystemFiles.line(supply.resolve("scope")).equals("Device");
                if (SystemFiles.line(supply.resolve("present")).equals("0")) {
                    continue;
                }
                if (type.equals("Battery")
                        && context.option("device").map(supply::endsWith).orElse(own)) {
                    batteries.add(Battery.read(supply));
                } else if (own && (type.equals("Mains") || type.startsWith("USB")) && online >= 0) {
                    chargers.add(online > 0);
                }
            }
            batteries.removeIf(battery -> !(battery.percent() >= 0));
            context.publish(batteries.isEmpty() ? unavailable() : describe(batteries, chargers));
        }

        private Map<String, String> describe(List<Battery> batteries, List<Boolean> chargers) {
            double now = sum(batteries, Battery::now);
            double full = sum(batteries, Battery::full);
            double health = full / sum(batteries, Battery::design);
            double flow = batteries.stream()
                    .mapToDouble(Battery::flow)
                    .filter(Double::isFinite)
                    .reduce(Double::sum)
                    .orElse(Double.NaN);
            double charge =
                    full > 0 && now >= 0 ? 100 * now / full : sum(batteries, Battery::percent) / batteries.size();
            state = stateOf(batteries, charge, chargers);
            double percent = Math.min(100, ofDesign && Double.isFinite(health) ? charge * health : charge);
            boolean charging = state.equals("charging");
            double hours =
                    (charging ? sum(batteries, Battery::missing) : state.equals("discharging") ? now : Double.NaN)
                            / flow;
            double limit = sum(batteries, Battery::limit) / batteries.size();
            double cycles = batteries.stream().mapToDouble(Battery::cycles).reduce(0, (a, b) -> b > a ? b : a);
            boolean plugged =
                    chargers.contains(true) || List.of("charging", "plugged").contains(state);
            return Map.of(
                    "percent",
                    whole(percent),
                    "state",
                    state,
                    "icon",
                    icon(percent, charging),
                    "time_left_min",
                    whole(60 * hours),
                    "power_w",
                    flow >= 0 && batteries.stream().anyMatch(Battery::inWatts) ? Numbers.fixed(flow, 2) : "",
                    "plugged",
                    plugged ? "1" : "0",
                    "limit_percent",
                    limit < 100 ? whole(limit) : "",
                    "health_percent",
                    whole(100 * health),
                    "cycles",
                    cycles > 0 ? whole(cycles) : "");
        }

        /** Drivers say Full, Not charging or Unknown of many states, so those are weighed against the charger. */
        private String stateOf(List<Battery> batteries, double percent, List<Boolean> chargers) {
            boolean onMains = chargers.contains(true);
            if (batteries.stream().anyMatch(Battery::isCharging)) {
                return "charging";
            }
            if (batteries.stream().anyMatch(battery -> battery.isDischarging(onMains))) {
                return "discharging";
            }
            if (chargers.isEmpty() && batteries.stream().map(Battery::status).noneMatch(NEED_MAINS::contains)) {
                return state;
            }
            return percent >= FULL_PERCENT ? "full" : onMains || chargers.isEmpty() ? "plugged" : "discharging";
        }
    }

    private static String icon(double percent, boolean charging) {
        return "battery-" + (percent > 85 ? "full" : percent > 40 ? "good" : percent > 15 ? "low" : "caution")
                + (charging ? "-charging" : "") + "-symbolic";
    }

    private static double sum(List<Battery> batteries, ToDoubleFunction<Battery> part) {
        return batteries.stream().mapToDouble(part).sum();
    }

    private static String whole(double number) {
        return Double.isFinite(number) ? Long.toString(Math.round(number)) : "";
    }
}
