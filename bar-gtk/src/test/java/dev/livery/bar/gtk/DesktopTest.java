package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How the bar follows what is round it. */
@Tag("display")
class DesktopTest {
    @Test
    void monitorsComeAndGo() {
        try (RunningBar bar = RunningBar.on(TestDesktop.create().withUnpluggableMonitors())) {
            bar.load("""
                    local function window(output, position, class)
                      return ui.window({ output = output, position = position, root = ui.hbox({ class = class, width = 20, height = 20 }) })
                    end
                    ui.windows({ window("*", "top", "r"), window("wl-2", "bottom", "g"), window(nil, "right", "any") })""", ".r { background: #f00; } .g { background: #0f0; }");
            bar.seesColourAt(OnSway.GREEN, 0, 700, 1280, 20);
            assertThat(bar.program.err()).contains("no monitor matches wl-2");
            bar.desktop.sway().addOutput();
            bar.seesColourAt(OnSway.RED, 0, 0, 2560, 20);
            bar.seesColourAt(OnSway.GREEN, 1280, 700, 1280, 20);
            bar.desktop.sway().removeOutput("WL-1");
            bar.seesTexts(".r", "");
            bar.seesTexts(".any", "");
            bar.desktop.sway().addOutput();
            bar.seesTexts(".r", "", "");
        }
    }

    @Test
    void theDefaultBarFollowsTheTheme() {
        TestDesktop desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                .withPortal()
                .withSway();
        try (RunningBar bar = new RunningBar(desktop)) {
            bar.click(".clock");
            bar.sees("calendar");
            int light = Integer.parseInt(bar.signal("theme.background_color").substring(1), 16);
            bar.await("a light bar", () -> desktop.screen().pixel(400, 5) == light);
            bar.picture("default-light");
            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
            bar.reads("theme.mode", "dark");
            int dark = Integer.parseInt(bar.signal("theme.background_color").substring(1), 16);
            bar.await("a dark bar", () -> desktop.screen().pixel(400, 5) == dark && dark != light);
            bar.picture("default-dark");
            assertThat(bar.program.err()).doesNotContain("default.lua");
        }
    }

    @Test
    void theDefaultBarFollowsTheTimeZone() throws IOException {
        TestDesktop desktop = TestDesktop.create().withSway();
        Path zone =
                Files.createSymbolicLink(desktop.home().resolve("localtime"), Path.of("/usr/share/zoneinfo/Etc/UTC"));
        try (RunningBar bar = new RunningBar(desktop.withEnv("TZ", ":" + zone))) {
            bar.sees(".clock-time");
            desktop.run("ln", "-sf", "/usr/share/zoneinfo/Asia/Kathmandu", zone.toString())
                    .orThrow();
            bar.await(
                    "Nepal's time",
                    () -> bar.sees(".clock-time")
                            .text()
                            .endsWith(LocalTime.now(ZoneId.of("Asia/Kathmandu"))
                                    .toString()
                                    .substring(0, 5)));
            assertThat(bar.program.err()).doesNotContain("default.lua");
        }
    }

    @Test
    void aClockSpeaksTheDesktopsLanguageUnlessItNamesAnother() {
        TestDesktop desktop = TestDesktop.create().withSway();
        desktop.run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", desktop.home() + "/de_DE")
                .orThrow();
        desktop.withEnv("LOCPATH", desktop.home().toString()).withEnv("LC_ALL", "de_DE");
        try (RunningBar bar = RunningBar.on(desktop)) {
            bar.show(
                    "ui.clock({ class = 'own', format = '%A %-l %p' }), ui.clock({ class = 'c', format = '%A', locale = 'C' })",
                    "");
            assertThat(bar.sees(".own .clock-time").text()).matches("(\\w+tag|Mittwoch) \\d+ [AP]M");
            assertThat(bar.sees(".c .clock-time").text()).endsWith("day");
        }
    }

    @Test
    void withoutLayerShellItSaysSoAndOpensAWindow() {
        try (RunningBar bar = RunningBar.on(TestDesktop.create().withX11())) {
            assertThat(bar.desktop.screen().awaitWindow("lush").getSize()).isEqualTo(new java.awt.Dimension(700, 120));
            assertThat(bar.program.err()).contains("no Wayland layer shell, so the bar opens as an ordinary window");
        }
    }
}
