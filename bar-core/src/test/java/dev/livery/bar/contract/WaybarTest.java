package dev.livery.bar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.waybar.WaybarImport;
import dev.livery.base.Text;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Imported configurations, as they run. */
class WaybarTest extends Contract {
    @Test
    void everyModuleAndPlaceholderLoadsWithNoWarning() {
        WaybarImport imported = convert(Resources.text(WaybarTest.class, "waybar.jsonc"));

        open(config()).check();

        assertThat(imported.omissions()).isEmpty();
        assertThat(messages).isEmpty();
    }

    @Test
    void aBadSpecOrZoneIsReportedByTheImportAndNotByTheBar() {
        WaybarImport imported = convert("""
                { "modules-left": ["cpu", "clock"], "cpu": { "format": "{usage:3%}" },
                  "clock": { "timezone": "Europe/Nowhere" } }""");

        assertThat(open(config()).check()).contains(folder.resolve("style.css"));

        assertThat(imported.omissions()).hasSize(2);
        assertThat(messages).isEmpty();
    }

    @Test
    void aCheckRunsNoModulesCommand() {
        convert("""
                { "modules-left": ["custom/a", "custom/b"], "custom/a": { "exec": "echo >> $HERE/a; wc -l < $HERE/a" },
                  "custom/b": { "exec": "echo >> $HERE/b; wc -l < $HERE/b", "interval": "once" } }""");
        open(config()).check();

        bar.start().join();

        Wait.until("the first runs", this::texts, List.of("1", "1")::equals);
    }

    @Test
    void anyTextOfTheUsersArrivesAsItWas() {
        Random random = new Random(20);
        List<String> pieces =
                List.of("\"", "'", "\\", "]]", "]", "[[", "--", "\n", "\r", "\t", "\1", "1", "é", "🎵", " ", "$(", "x");
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < 220; i++) {
            texts.add("a"
                    + random.ints(random.nextInt(6), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining()));
        }
        List<String> names = IntStream.range(0, texts.size())
                .mapToObj(i -> Text.quote("custom/" + i + texts.get(i)))
                .toList();
        StringBuilder config = new StringBuilder("{\"modules-left\": " + names);
        for (int i = 0; i < texts.size(); i++) {
            config.append(", %s: {\"on-click\": %2$s, \"format-icons\": {%2$s: %2$s}, %2$s: %2$s}"
                    .formatted(names.get(i), Text.quote(texts.get(i))));
        }

        run(config + "}");

        assertThat(widgets().stream()
                        .filter(widget -> widget.has("id"))
                        .map(widget -> widget.clicks().get("left")))
                .containsExactlyElementsOf(texts.stream().map(Action.Shell::new).toList());
    }

    @Test
    void theMachinesModulesSayWhatWaybarsDo() {
        write("proc/meminfo", "MemTotal: 8000000 kB\nMemFree: 1 kB\nMemAvailable: 2020000 kB\n");
        write("sys/class/thermal/thermal_zone0/temp", "41000");
        write("sys/devices/chip/hwmon/hwmon7/temp2_input", "85000");
        run("""
                { "modules-left": ["memory", "temperature", "temperature#gpu"],
                  "memory": { "format": "{}% {used}" },
                  "temperature#gpu": { "hwmon-path-abs": "/sys/devices/chip/hwmon", "input-filename": "temp2_input",
                    "critical-threshold": 80, "format-critical": "{temperatureF}!" } }""");

        Wait.until("the texts", this::texts, List.of("74% 5.7", "41°C", "185!")::equals);
        assertThat(signal(labels().getFirst().text("classes_bind", ""))).isBlank();
    }

    @Test
    void aNumberThatAScriptPrintsChoosesNoIcon() {
        run("""
                { "modules-left": ["custom/a"],
                  "custom/a": { "exec": "echo 77", "interval": 60, "format": "{icon}{}", "format-icons": ["a", "b"] } }""");

        Wait.until("the text", this::texts, List.of("a77")::equals);
    }

    @Test
    void aScriptKeepsTheSpacesRoundItsText() {
        run("""
                { "modules-left": ["custom/a"], "custom/a": { "exec": "echo ' a '", "interval": 60, "format": "[{}]" } }""");

        Wait.until("the text", this::texts, List.of("[ a ]")::equals);
    }

    @Test
    void aSignalToTheProcessNamedWaybarRunsOnlyItsScript() throws Exception {
        String count = "\"exec\": \"echo >> $HERE/%1$s; wc -l < $HERE/%1$s\", \"signal\": %1$s";
        run("{ \"modules-left\": [\"custom/a\", \"custom/b\"], \"custom/a\": {%s}, \"custom/b\": {%s} }"
                .formatted(count.formatted(8), count.formatted(9)));
        Wait.until("the first runs", this::texts, List.of("1", "1")::equals);
        long listener = Wait.until("the listener", WaybarTest::listeners, found -> found.size() == 1)
                .getFirst();

        // The bar itself must outlive it.
        String command = "kill -s RTMIN+8 " + ProcessHandle.current().pid() + " " + listener;
        assertThat(new ProcessBuilder("bash", "-c", command).start().waitFor()).isZero();

        Wait.until("the second run", this::texts, List.of("2", "1")::equals);
        bar.close();
        Wait.until("the listener's end", WaybarTest::listeners, List::isEmpty);
    }

    @Test
    void aMenuHasTheLabelsOfItsFileAndRunsTheChosenCommand() {
        write("waybar/menu.xml", """
                <interface><object class="GtkMenu" id="menu">
                  <child><object class="GtkMenuItem" id="off"><property name="label">Shut &amp; go</property></object></child>
                </object></interface>""");
        run("""
                { "modules-left": ["custom/power"], "custom/power": { "format": "P", "menu": "on-click",
                  "menu-file": "~/.config/waybar/menu.xml", "menu-actions": { "off": "touch $HERE/off" } } }""");
        Fields choices = first("choices");

        scene().write(first("popup").text("open_bind", ""), "1", () -> {});
        await(choices.text("bind", ""), "1\tShut & go\t\t0");
        scene().write(choices.text("input_bind", ""), "1", () -> {});

        Wait.until("the command", () -> Files.exists(folder.resolve("off")));
    }

    @Test
    void aSliderFollowsAndSetsTheBacklight() {
        write("sys/class/backlight/panel/max_brightness", "200");
        Path brightness = write("sys/class/backlight/panel/brightness", "50");
        run("{ \"modules-left\": [\"backlight/slider\"] }");
        await(first("slider").text("bind", ""), "25");

        scene().write(first("slider").text("input_bind", ""), "60", () -> {});

        Wait.until("the brightness", () -> read(brightness).equals("120"));
    }

    private WaybarImport convert(String config) {
        write("waybar/style.css", "");
        WaybarImport imported =
                WaybarImport.of(write("waybar/config", config), null, Map.of("HOME", folder.toString()));
        write("style.css", imported.css());
        write("init.lua", imported.lua());
        environment.put("LIVERY_SYSTEM_ROOT", folder.toString());
        return imported;
    }

    private void run(String config) {
        convert(config);
        open(config()).start().join();
    }

    private List<Fields> widgets() {
        return scene().windows().all().getFirst().tables("root").getFirst().flattened();
    }

    private Fields first(String kind) {
        return widgets().stream()
                .filter(widget -> widget.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private List<Fields> labels() {
        return widgets().stream()
                .filter(widget -> widget.kind().equals("label"))
                .toList();
    }

    private List<String> texts() {
        return labels().stream().map(label -> signal(label.text("bind", ""))).toList();
    }

    private static List<Long> listeners() {
        return ProcessHandle.current()
                .children()
                .map(ProcessHandle::pid)
                .filter(pid -> read(Path.of("/proc/" + pid + "/comm")).equals("waybar"))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException _) {
            return "";
        }
    }
}
