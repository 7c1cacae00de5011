package dev.livery.cli.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Works the bar and both workbenches side by side. The arguments are the run's folder and its minutes. */
final class Soak {
    private static final Duration ROUND = Duration.ofSeconds(5);
    private static final int SAMPLES = 20;
    private static final int WARM_UP = SAMPLES / 4;
    private static final int COMPARED = 3;

    private final Path run;
    private final Duration length;
    private volatile boolean failed;

    private Soak(Path run, Duration length) {
        this.run = run;
        this.length = length;
    }

    public static void main(String[] arguments) throws InterruptedException {
        Path run = Path.of(arguments[0]);
        Soak soak = new Soak(run, Duration.ofMinutes(Long.parseLong(arguments[1])));
        List<Thread> threads = List.of(
                soak.start(() -> new BarSubject(run)),
                soak.start(() -> new WorkbenchSubject(run, "fx")),
                soak.start(() -> new WorkbenchSubject(run, "gtk")));
        for (Thread thread : threads) {
            thread.join();
        }
        System.exit(soak.failed ? 1 : 0);
    }

    static String crashReportOption(Path run, String name) {
        return "-XX:ErrorFile=" + run.resolve("hs_err_" + name + ".log");
    }

    private Thread start(Supplier<Subject> launch) {
        return Thread.ofPlatform().start(() -> {
            try (Subject subject = launch.get()) {
                try {
                    judge(subject, work(subject));
                } finally {
                    Files.writeString(
                            run.resolve(subject.name + ".log"),
                            subject.program().toString());
                    subject.desktop.screen().screenshot().save(run.resolve(subject.name + ".png"));
                }
            } catch (IOException | InterruptedException | RuntimeException | AssertionError e) {
                failed = true;
                System.out.println("FAILED: " + e);
            }
        });
    }

    private List<Map<Gauge, Long>> work(Subject subject) throws IOException, InterruptedException {
        List<Map<Gauge, Long>> samples = new ArrayList<>();
        Instant start = Instant.now();
        int round = 0;
        while (samples.size() < SAMPLES) {
            Instant next = Instant.now().plus(ROUND);
            subject.work(++round);
            Thread.sleep(Duration.between(Instant.now(), next));
            Duration due = length.multipliedBy(samples.size() + 1L).dividedBy(SAMPLES);
            if (Instant.now().isAfter(start.plus(due))) {
                Map<Gauge, Long> sample = Gauge.read(subject, run.resolve(subject.name + "-" + round + ".classes"));
                samples.add(sample);
                StringBuilder line = new StringBuilder(subject.name + ", round " + round);
                for (Gauge gauge : Gauge.values()) {
                    line.append(", ").append(gauge.label).append(' ').append(sample.get(gauge));
                }
                System.out.println(line);
            }
        }
        return samples;
    }

    private void judge(Subject subject, List<Map<Gauge, Long>> samples) {
        for (Gauge gauge : Gauge.values()) {
            long early = median(gauge, samples.subList(WARM_UP, WARM_UP + COMPARED));
            long late = median(gauge, samples.subList(SAMPLES - COMPARED, SAMPLES));
            boolean flat = late - early <= gauge.allowance;
            if (!flat) {
                failed = true;
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-6s %-13s %-11s %7d to %7d, may rise by %d%n",
                    flat ? "flat" : "GREW",
                    subject.name,
                    gauge.label,
                    early,
                    late,
                    gauge.allowance);
        }
    }

    private static long median(Gauge gauge, List<Map<Gauge, Long>> samples) {
        return samples.stream()
                .map(sample -> sample.getOrDefault(gauge, 0L))
                .sorted()
                .toList()
                .get(samples.size() / 2);
    }
}
