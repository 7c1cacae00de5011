package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default bar and the examples of whole bars, on a laptop with sound. Each leaves a picture in light and in dark. */
@Tag("display")
class ExamplesTest {
    private final TestDesktop desktop = laptop();

    @Test
    void theDefaultBarShowsItsProvidersAndTheWheelSetsTheVolume() {
        try (RunningBar bar = new RunningBar(desktop)) {
            desktop.start("foot", "--title=Notes on R&B <live>", "sleep", "1d");
            bar.seesTexts(".title", "Notes on R&B <live>");
            bar.seesTexts(".battery label", "63%");
            bar.seesTexts(".network image", "network-wireless-signal-good-symbolic");
            bar.pointAt(".audio label");
            desktop.sway().scroll(1);
            bar.seesTexts(".audio label", "95%");
            pictures(bar, "default");
        }
    }

    @Test
    void theModulesListOfOutputsChoosesOne() {
        desktop.run("pactl", "load-module", "module-null-sink", "sink_name=tv", "sink_properties=device.description=TV")
                .orThrow();
        try (RunningBar bar = example("modules")) {
            bar.reads("data.audio.sink", "Speakers");
            bar.sees(".battery");
            bar.sees(".network");
            bar.pointAt(".audio");
            bar.click(3);
            bar.seesTexts(".choice label", "Speakers", "TV");
            desktop.sway().keys("Down", "Return");
            bar.reads("data.audio.sink", "TV");
            assertThat(desktop.run("pactl", "get-default-sink").out()).contains("tv");
            assertThat(bar.program.err()).doesNotContain(".lua");
        }
    }

    @Test
    void theFullBarSetsTheBrightness() {
        try (RunningBar bar = example("full")) {
            desktop.start("foot", "sleep", "1d");
            bar.sees(".dock-item");
            bar.reads("data.temperature.celsius", "47");
            bar.pointAt(".backlight label");
            desktop.sway().scroll(-1);
            bar.seesTexts(".backlight label", "75%");
            pictures(bar, "full");
        }
    }

    @Test
    void theControlCentreIsWorkedFromTheKeyboard() {
        try (RunningBar bar = example("control-centre")) {
            bar.reads("data.audio.volume", "100");
            bar.click(".opener");
            bar.sees("window.active .card");
            desktop.sway().keys("Left", "Tab", "Tab", "Tab", "Tab", "space");
            bar.reads("data.audio.muted", "1");
            bar.reads("data.audio.volume", "99");
            bar.seesTexts(".tile.state-1 label", "Mute sound");
            pictures(bar, "control-centre");
            desktop.sway().keys("Escape");
            bar.reads("window.control-centre.visible", "0");
        }
    }

    @Test
    void theLauncherStartsWhatIsChosenAndThenOffersItFirst() {
        Map.of("Text Editor", "text-x-generic", "Terminal", "computer", "Files", "folder", "Notes", "x-office-document")
                .forEach((name, icon) -> desktop.write(
                        ".local/share/applications/" + name + ".desktop",
                        "[Desktop Entry]\r\nType=Application\r\nName=%s\r\nIcon=%s\r\nExec=touch \"%s\" %%U\r\n"
                                .formatted(name, icon, name)));
        try (RunningBar bar = example("launcher")) {
            bar.program.send("open launcher");
            bar.sees("window.active entry");
            desktop.sway().type("te");
            // The machine's own applications may stand in the rows below.
            bar.reads("row1.name", "Terminal");
            pictures(bar, "launcher");
            desktop.sway().keys("Down", "Down", "Up");
            bar.seesTexts(".row.state-selected label", "Text Editor", "");
            desktop.sway().keys("Return");
            bar.await("the application", () -> Files.exists(desktop.home().resolve("Text Editor")));
            bar.reads("window.launcher.visible", "0");
            bar.program.send("open launcher");
            bar.sees("window.active entry");
            bar.seesTexts(".row.state-selected label", "Text Editor", "");
            bar.reads("query", "");
            desktop.sway().keys("Escape");
            bar.reads("window.launcher.visible", "0");
        }
    }

    @ParameterizedTest
    @CsvSource({"'',push button\tdisplay brightness", "control-centre,slider\tVolume"})
    void aScreenReaderFindsANameOnEveryControl(String example, String oneControl) throws IOException {
        Path reader = screenReader();
        try (RunningBar bar = example.isEmpty() ? new RunningBar(desktop) : example(example)) {
            bar.program.send("open control-centre");
            bar.reads("data.audio.volume", "100");
            bar.sees(example.isEmpty() ? ".audio label" : ".card");
            assertThat(desktop.run("/usr/bin/python3", reader.toString())
                            .orThrow()
                            .lines())
                    .anyMatch(control -> control.startsWith(oneControl))
                    .noneMatch(control -> control.split("\t", -1)[1].isBlank());
        }
    }

    @Test
    void aScreenReaderGetsTheTooltipOfTheModuleThatHasTheFocus() throws IOException {
        String reader = screenReader().toString();
        Path file = desktop.write("init.lua", """
                local lush = require("lush")
                lush.ui.windows({ lush.modules.bar({ left = { lush.modules.audio({ tooltip = "<b>{desc}</b> &amp; more" }) } }) })""");
        try (RunningBar bar = new RunningBar(desktop, file)) {
            bar.sees(".audio label");

            bar.program.send("focus bar");

            bar.sees("window.active");
            bar.await("its description", () -> {
                String said = desktop.run("/usr/bin/python3", reader).out();
                return said.contains("\tSpeakers & more");
            });
        }
    }

    private Path screenReader() throws IOException {
        desktop.withEnv("GTK_A11Y", "atspi")
                .withEnv("AT_SPI_BUS_ADDRESS", desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"))
                .start("/usr/libexec/at-spi2-registryd");
        desktop.awaitBusName("org.a11y.atspi.Registry");
        return Scripts.copy("read-aloud.py", desktop);
    }

    private RunningBar example(String name) {
        return new RunningBar(desktop, Path.of(System.getProperty("livery.root"), "examples/bar", name, "init.lua"));
    }

    private void pictures(RunningBar bar, String name) {
        desktop.sway().moveTo(1279, 719);
        int lightText = Integer.parseInt(bar.signal("theme.text_color").substring(1, 7), 16);
        bar.seesColour(lightText);
        bar.picture(name + "-light");
        desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        bar.await("a dark bar", () -> desktop.screen().screenshot().count(lightText) < 20);
        bar.picture(name + "-dark");
        assertThat(bar.program.err()).doesNotContain(".lua", ".css");
    }

    private static TestDesktop laptop() {
        TestDesktop desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                .withPortal()
                .withSway()
                .withPulseAudio();
        Map.of(
                        "sys/class/power_supply/BAT0/type", "Battery",
                        "sys/class/power_supply/BAT0/capacity", "63",
                        "sys/class/backlight/panel/brightness", "70",
                        "sys/class/backlight/panel/max_brightness", "100",
                        "sys/class/thermal/zone0/temp", "47000",
                        "proc/stat", "cpu 12 0 0 88 0",
                        "proc/meminfo", "MemTotal: 16000000 kB\nMemAvailable: 9600000 kB",
                        "proc/net/dev", "wlan0: 1 0 0 0 0 0 0 0 1 0",
                        "proc/net/route", "wlan0 00000000 0100A8C0 0003 0 0 600 00000000",
                        "proc/net/wireless", "wlan0: 0000 50. -60. -256")
                .forEach(desktop::write);
        return desktop.withEnv("LIVERY_SYSTEM_ROOT", desktop.home().toString());
    }
}
