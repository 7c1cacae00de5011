package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reloads a bar of every widget. {@code scripts/reload-bar} runs it for longer. */
@Tag("display")
class BarReloadTest {
    private static final int RELOADS = Integer.getInteger("livery.reloads", 10);
    private static final int WARM_UP = Math.max(4, RELOADS / 4);

    private final TestDesktop desktop = TestDesktop.create();
    private int loads;

    private record Use(long heapKilobytes, long residentKilobytes, long threads, long descriptors, long children) {}

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void memoryThreadsAndDescriptorsStayFlat() throws IOException {
        desktop.withBus().withSway();
        desktop.screen()
                .screenshot()
                .crop(new java.awt.Rectangle(16, 16))
                .save(desktop.home().resolve("picture.png"));
        desktop.write("load", "0");
        desktop.write("style.css", ".even { background: #102030; } .odd { background: #405060; }");
        Path file = desktop.home().resolve("init.lua");
        try (InputStream in = BarReloadTest.class.getResourceAsStream("every-widget.lua")) {
            Files.copy(in, file);
        }
        Program bar = desktop.start(
                TestDesktop.java(List.of("-Xms4m", "-Xmx64m"), BarMain.class, "bar", "-c", file.toString()));
        desktop.awaitBusName("xyz.yrwq.lush.control");

        reload(bar, WARM_UP);
        Use before = measure(bar);
        reload(bar, RELOADS);
        Use after = measure(bar);

        System.out.println("before " + RELOADS + " reloads: " + before + "\nafter: " + after);
        assertThat(after.heapKilobytes()).isLessThan(before.heapKilobytes() + 512);
        assertThat(after.residentKilobytes()).isLessThan(before.residentKilobytes() + 8192);
        // Pools of the JDK and of GLib keep an idle thread or two for a while.
        assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 3);
        assertThat(after.descriptors()).isLessThanOrEqualTo(before.descriptors() + 3);
        assertThat(after.children()).isEqualTo(before.children());
        assertThat(bar.err()).doesNotContain("CRITICAL", "error:");
    }

    private void reload(Program bar, int times) {
        for (int i = 0; i < times; i++) {
            desktop.write("load", Integer.toString(++loads));
            desktop.run(
                            "dbus-send",
                            "--print-reply",
                            "--dest=xyz.yrwq.lush.control",
                            "/xyz/yrwq/lush",
                            "xyz.yrwq.lush.Control.Reload")
                    .orThrow();
            int colour = loads % 2 == 0 ? 0x102030 : 0x405060;
            bar.await(
                    "load " + loads + " on the screen",
                    () -> desktop.screen().screenshot().count(colour) > 0);
        }
    }

    private Use measure(Program bar) throws IOException {
        // A histogram collects the garbage first.
        String histogram = desktop.run(TestDesktop.jdkTool("jcmd"), Long.toString(bar.pid()), "GC.class_histogram")
                .orThrow()
                .out();
        Path process = Path.of("/proc/" + bar.pid());
        String status = Files.readString(process.resolve("status"));
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            return new Use(
                    number("Total\\s+\\d+", histogram) / 1024,
                    number("VmRSS:", status),
                    number("Threads:", status),
                    descriptors.count(),
                    ProcessHandle.of(bar.pid()).orElseThrow().children().count());
        }
    }

    private static long number(String after, String text) {
        Matcher found = Pattern.compile(after + "\\s+(\\d+)").matcher(text);
        assertThat(found.find()).as(text).isTrue();
        return Long.parseLong(found.group(1));
    }
}
