package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sensor's temperature: the one that the option {@code path} or {@code sensor} names, else the processor's. */
public final class TemperatureProvider implements Provider {
    private static final List<String> PROCESSORS =
            List.of("coretemp", "k10temp", "zenpower", "cpu_thermal", "x86_pkg_temp", "acpitz");
    private static final int MAX_INPUTS = 32;

    /** A machine with no sensor seldom gains one, and the kernel announces it if it does. */
    private static final Duration NO_SENSOR_PAUSE = Duration.ofMinutes(1);

    private record Sensor(String chip, String label, Path input) {
        /** Returns degrees Celsius, or NaN for a sensor that is asleep or reads nonsense. */
        double read() {
            double celsius = SystemFiles.number(input) / 1000;
            return celsius > -100 && celsius < 250 ? celsius : Double.NaN;
        }
    }

    @Override
    public String name() {
        return "temperature";
    }

    @Override
    public Set<String> signals() {
        return Set.of("celsius", "fahrenheit", "sensor", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "sensor", "path"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "celsius", "", "fahrenheit", "", "sensor", "");
    }

    @Override
    public void start(ProviderContext context) {
        Sampler sampler = new Sampler(context);
        KernelEvents.follow(context, "hwmon", List.of(), sampler::lookAgain);
        KernelEvents.follow(context, "thermal", List.of(), sampler::lookAgain);
        context.every(context.interval(5), sampler::sample);
    }

    private final class Sampler {
        private final ProviderContext context;
        private @Nullable Sensor chosen;
        private long nextSearch = System.nanoTime();

        Sampler(ProviderContext context) {
            this.context = context;
        }

        void lookAgain() {
            nextSearch = System.nanoTime();
            sample();
        }

        void sample() {
            if (System.nanoTime() - nextSearch < 0) {
                return;
            }
            Sensor sensor = chosen != null ? chosen : choose();
            double celsius = sensor == null ? Double.NaN : sensor.read();
            if (sensor == null || Double.isNaN(celsius)) {
                chosen = null;
                context.publish(unavailable());
                return;
            }
            chosen = sensor;
            context.publish(Map.of(
                    "celsius", Numbers.fixed(celsius, 0),
                    "fahrenheit", Numbers.fixed(celsius * 1.8 + 32, 0),
                    "sensor", sensor.label().isEmpty() ? sensor.chip() : sensor.label(),
                    "state", SystemFiles.level(Math.round(celsius), 80, 95)));
        }

        private @Nullable Sensor choose() {
            SystemFiles files = new SystemFiles(context);
            List<Sensor> sensors =
                    context.option("path").map(paths -> sensorsAt(paths, files)).orElseGet(() -> sensors(files));
            if (sensors.isEmpty() && context.option("path").isEmpty()) {
                nextSearch = System.nanoTime() + NO_SENSOR_PAUSE.toNanos();
            }
            Optional<String> wanted = context.option("sensor").map(String::strip);
            return sensors.stream()
                    .filter(sensor -> wanted.map(name ->
                                    name.equalsIgnoreCase(sensor.chip()) || name.equalsIgnoreCase(sensor.label()))
                            .orElse(true))
                    .sorted(Comparator.comparingInt(sensor -> Math.floorMod(PROCESSORS.indexOf(sensor.chip()), 100)))
                    .filter(sensor -> !Double.isNaN(sensor.read()))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Takes paths with commas between, and returns the first that reads. A star stands for a number that changes at boot. */
    private static List<Sensor> sensorsAt(String paths, SystemFiles files) {
        for (String path : paths.split(",", -1)) {
            List<Path> found = List.of(files.path(""));
            for (String part : path.strip().split("/", -1)) {
                found = found.stream()
                        .flatMap(folder -> part.contains("*")
                                ? SystemFiles.entries(folder).stream()
                                        .filter(entry -> Glob.matches(part, String.valueOf(entry.getFileName())))
                                : Stream.of(folder.resolve(part)))
                        .limit(MAX_INPUTS)
                        .toList();
            }
            for (Path input : found) {
                if (!Double.isNaN(SystemFiles.number(input))) {
                    return List.of(sensorAt(input));
                }
            }
        }
        return List.of();
    }

    private static Sensor sensorAt(Path input) {
        String chip = SystemFiles.line(input.resolveSibling("name"));
        String label = String.valueOf(input.getFileName()).replace("_input", "") + "_label";
        return new Sensor(
                chip.isEmpty() ? SystemFiles.line(input.resolveSibling("type")) : chip,
                SystemFiles.line(input.resolveSibling(label)),
                input);
    }

    private static List<Sensor> sensors(SystemFiles files) {
        List<Sensor> sensors = new ArrayList<>();
        for (Path chip : SystemFiles.entries(files.path("sys/class/hwmon"))) {
            for (int i = 1; i <= MAX_INPUTS; i++) {
                Path input = chip.resolve("temp" + i + "_input");
                if (Files.exists(input)) {
                    sensors.add(new Sensor(
                            SystemFiles.line(chip.resolve("name")),
                            SystemFiles.line(chip.resolve("temp" + i + "_label")),
                            input));
                }
            }
        }
        for (Path zone : SystemFiles.entries(files.path("sys/class/thermal"))) {
            sensors.add(new Sensor(SystemFiles.line(zone.resolve("type")), "", zone.resolve("temp")));
        }
        return sensors;
    }
}
