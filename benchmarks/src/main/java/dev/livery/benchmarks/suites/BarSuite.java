package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Probe;
import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Samples;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.bar.TracedBar;
import dev.livery.benchmarks.bar.Usage;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** {@code ./livery bar} beside Waybar on headless sway. Each shows a clock, the processor and the memory, every second. */
public final class BarSuite implements Suite {
    private static final int STARTS = 9;
    private static final Duration SETTLING = Duration.ofSeconds(5);
    private static final Duration IDLING = Duration.ofSeconds(15);
    private static final int FLOOD_SECONDS = 3;
    private static final String LIVERY =
            Path.of(System.getProperty("livery.root"), "livery").toString();

    private static final String LUA = """
            local lush = require("lush")
            local ui = lush.ui
            lush.data.use("cpu", {interval = 1})
            lush.data.use("memory", {interval = 1})
            ui.windows({ui.window({name = "bar", height = 30, exclusive = true, root = ui.hbox({spacing = 8, children = {
              ui.clock({format = "%H:%M:%S", interval = 1}),
              ui.label({bind = "data.cpu.percent", format = "CPU {value}%"}),
              ui.label({bind = "data.memory.percent", format = "RAM {value}%"}),
            }})})})
            """;
    private static final String WAYBAR = """
            {"height": 30, "spacing": 8, "modules-left": ["clock", "cpu", "memory"],
             "clock": {"format": "{:%H:%M:%S}", "interval": 1},
             "cpu": {"format": "CPU {usage}%", "interval": 1},
             "memory": {"format": "RAM {percentage}%", "interval": 1}}
            """;
    /** Timers drift, so each writes as many as the clock says are due. */
    private static final String FLOOD = """
            local lush = require("lush")
            local ui = lush.ui
            local function now()
              local file = io.open("/proc/uptime")
              local seconds = file:read("n")
              file:close()
              return seconds
            end
            local start, count = now(), 0
            lush.scheduler.every(0.002, function()
              local due = (now() - start) * 10000
              while count < due do
                count = count + 1
                lush.state.set("count", count)
              end
            end)
            ui.windows({ui.window({height = 30, root = ui.label({bind = "count"})})})
            """;

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        try (TestDesktop desktop = TestDesktop.create().withBus().withSway()) {
            List<String> ours = livery(desktop, LUA);
            List<String> theirs = waybar(desktop, WAYBAR);
            start(report, desktop, ours, theirs);
            idle(report, desktop, ours, theirs);
            flood(report, desktop);
        }
    }

    static List<String> livery(TestDesktop desktop, String configuration) {
        return List.of(
                LIVERY, "bar", "-c", desktop.write("init.lua", configuration).toString());
    }

    static List<String> waybar(TestDesktop desktop, String configuration) {
        return List.of(
                "waybar",
                "-c",
                desktop.write("waybar.json", configuration).toString(),
                "-s",
                desktop.write("waybar.css", "").toString());
    }

    static void compareIdling(Report report, String when, Program livery, Program waybar)
            throws IOException, InterruptedException {
        Thread.sleep(SETTLING);
        Duration liveryBefore = Usage.processorTime(livery.pid());
        Duration waybarBefore = Usage.processorTime(waybar.pid());
        Thread.sleep(IDLING);
        report.ratio(
                "the bar's processor time in " + when,
                Usage.processorTime(livery.pid()).minus(liveryBefore).dividedBy(IDLING.toSeconds()),
                "Waybar",
                Usage.processorTime(waybar.pid()).minus(waybarBefore).dividedBy(IDLING.toSeconds()),
                0.75);
    }

    private static void start(Report report, TestDesktop desktop, List<String> ours, List<String> theirs)
            throws IOException {
        Samples livery = new Samples(2);
        Samples waybar = new Samples(2);
        for (int round = 0; round < STARTS + 2; round++) {
            try (TracedBar bar = new TracedBar(desktop, ours)) {
                livery.add(bar.nextFrame());
            }
            try (TracedBar bar = new TracedBar(desktop, theirs)) {
                waybar.add(bar.nextFrame());
            }
        }
        report.ratio("the bar's first frame", livery.median(), "Waybar", waybar.median(), 4);
    }

    private static void idle(Report report, TestDesktop desktop, List<String> ours, List<String> theirs)
            throws IOException, InterruptedException {
        try (Program livery = desktop.start(ours);
                Program waybar = desktop.start(theirs)) {
            compareIdling(report, "an idle second", livery, waybar);
            report.memory(
                    "the bar's resident memory",
                    Usage.residentKilobytes(livery.pid()),
                    "Waybar",
                    Usage.residentKilobytes(waybar.pid()),
                    2.5);

            Probe toggle = new Probe(List.of(LIVERY, "bar", "toggle", "bar"), "");
            Probe empty = new Probe(StartupSuite.Empty.class, List.of(), "");
            Probe.race(desktop, toggle, empty);
            report.ratio("`bar toggle`", toggle.median(), "an empty JVM", empty.median(), 2);
        }
    }

    private static void flood(Report report, TestDesktop desktop) throws IOException {
        try (TracedBar bar = new TracedBar(
                desktop,
                List.of(LIVERY, "bar", "-c", desktop.write("flood.lua", FLOOD).toString()))) {
            long first = bar.nextFrame();
            long frames = 0;
            while (bar.nextFrame() - first < FLOOD_SECONDS * 1_000_000_000L) {
                frames++;
            }
            long written = Long.parseLong(
                    desktop.run(LIVERY, "bar", "get", "count").orThrow().out().strip());
            if (written < FLOOD_SECONDS * 10_000 * 0.95) {
                throw new IllegalStateException("only " + written + " updates were written");
            }
            report.count("redraws a second under 10,000 signal updates, at 60 Hz", frames / FLOOD_SECONDS, 60);
        }
    }
}
