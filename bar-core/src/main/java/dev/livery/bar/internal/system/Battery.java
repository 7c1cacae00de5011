package dev.livery.bar.internal.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * One reading of a battery. Energies are in watt-hours and power in watts, or NaN. Without a voltage, charge and
 * current stand in for them.
 *
 * @param design what it held when new
 * @param limit the percentage at which charging stops
 */
record Battery(
        String status,
        double percent,
        double now,
        double full,
        double design,
        double flow,
        boolean inWatts,
        double limit,
        double cycles) {
    private static final double MICRO = 1e6;

    static Battery read(Path folder) {
        Function<String, Double> plain = name -> SystemFiles.number(folder.resolve(name));
        Function<String, Double> value = name -> plain.apply(name) / MICRO;
        double volts = first(value.apply("voltage_min_design"), value.apply("voltage_now"));
        double perAmpere = first(volts, 1);
        Function<String, Double> energy =
                name -> first(value.apply("energy_" + name), value.apply("charge_" + name) * perAmpere);
        double now = energy.apply("now");
        double full = energy.apply("full");
        double flow = first(
                value.apply("power_now"), value.apply("current_now") * first(value.apply("voltage_now"), perAmpere));
        double limit = plain.apply("charge_control_end_threshold");
        return new Battery(
                SystemFiles.line(folder.resolve("status")),
                full > 0 && now >= 0 ? 100 * now / full : plain.apply("capacity"),
                now,
                full,
                energy.apply("full_design"),
                Math.abs(flow),
                !Double.isNaN(volts) || Files.exists(folder.resolve("power_now")),
                limit > 0 && limit < 100 ? limit : 100,
                plain.apply("cycle_count"));
    }

    /** Some firmware goes on saying Charging at the limit, while nothing flows. */
    boolean isCharging() {
        return status.equals("Charging") && !(limit < 100 && percent >= limit - 1 && !(flow > 0));
    }

    /** Some firmware says Discharging at the limit, on mains, while nothing flows. */
    boolean isDischarging(boolean onMains) {
        return status.equals("Discharging") && !(onMains && flow == 0);
    }

    /** Returns the energy that charging has yet to add. Where it goes on past the limit, the limit is not in force. */
    double missing() {
        return Math.max(0, full * (isCharging() && percent > limit + 1 ? 1 : limit / 100) - now);
    }

    private static double first(double preferred, double otherwise) {
        return Double.isNaN(preferred) ? otherwise : preferred;
    }
}
