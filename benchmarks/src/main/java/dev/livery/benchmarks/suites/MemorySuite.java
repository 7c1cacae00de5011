package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Suite;
import dev.livery.benchmarks.switching.RunningGallery;
import java.util.List;

/** What each gallery still holds after 1,000 themes that it has not seen before. */
public final class MemorySuite implements Suite {
    private static final int WARM_UP = 200;
    private static final int SWITCHES = 1000;

    /** A heap that is resident from the start, and a compiler that is soon done, so that neither reads as growth. */
    static final List<String> STEADY_JVM = List.of(
            "-Xms256m",
            "-Xmx256m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MarkSweepDeadRatio=0",
            "-XX:SoftRefLRUPolicyMSPerMB=0");

    @Override
    public void run(Report report) {
        for (String toolkit : RunningGallery.TOOLKITS) {
            try (RunningGallery gallery = new RunningGallery(toolkit, STEADY_JVM.toArray(String[]::new))) {
                gallery.ask("apply");
                Held before = afterSwitches(gallery, WARM_UP);
                Held after = afterSwitches(gallery, SWITCHES);
                String work = "1,000 switches of the " + RunningGallery.nameOf(toolkit) + " gallery: kB more ";
                report.count(work + "heap", after.heap() - before.heap(), 1024);
                report.count(work + "resident", after.resident() - before.resident(), 8192);
            }
        }
    }

    private record Held(long heap, long resident) {}

    private static Held afterSwitches(RunningGallery gallery, int switches) {
        for (int index = 0; index < switches; index++) {
            gallery.ask("varied");
        }
        // Both readings are of one look, and follow a collection whose cleaners have had their turn.
        for (String look : List.of("dark", "light")) {
            gallery.ask("heap");
            gallery.ask(look);
            gallery.awaitShade(look.equals("dark"));
        }
        return new Held(gallery.ask("heap"), gallery.ask("resident"));
    }
}
