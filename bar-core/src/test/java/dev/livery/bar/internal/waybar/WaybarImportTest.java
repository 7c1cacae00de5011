package dev.livery.bar.internal.waybar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.testdesktop.Fuzz;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaybarImportTest {
    @TempDir
    Path home;

    @Test
    void writesAVariableForEachModuleAndSharesThoseThatAreAlike() {
        String lua = convert("""
                [{ // the first
                  "modules-left": ["clock#utc", "custom/end",], "height": 24,
                  "clock#utc": { "timezone": "UTC" }, "custom/end": { "format": "\\x41", "on-click": "echo \\"a\\"" },
                }, /* the second */ {
                  "position": "bottom", "output": "DP-1", "modules-right": ["clock#utc"], "clock#utc": { "timezone": "UTC" }
                }]""").lua();

        assertThat(lua).endsWith("""
                local ui, m = lush.ui, lush.modules

                local clock_utc = m.clock({ id = "clock", class = "utc", format = "{:%H:%M}", timezone = "UTC" })
                local custom_end = m.text({ id = "custom-end", format = "A", on_click = 'echo "a"' })

                ui.css(lush.config_dir .. "/style.css")
                ui.windows({
                  m.bar({
                    look = "waybar",
                    position = "top",
                    layer = "bottom",
                    height = 24,
                    left = { clock_utc, custom_end },
                  }),
                  m.bar({
                    look = "waybar",
                    name = "bar2",
                    position = "bottom",
                    outputs = { "DP-1" },
                    layer = "bottom",
                    right = { clock_utc },
                  }),
                })
                """);
    }

    @Test
    void eachOmissionHasALineAndACommentAtItsPlace() {
        WaybarImport imported = convert("""
                { "modules-left": ["jack", "cpu", "group/a"],
                  "cpu": { "intervall": 5,
                    "max-length": "9",
                    "format": "{usage} {heat}" },
                  "group/a": { "modules": ["group/a"] },
                  "disk": {},
                  "height": 1,
                  "height": 2 }
                more""");

        assertThat(imported.omissions())
                .map(line -> line.substring(line.indexOf("config:") + "config:".length()))
                .containsExactlyInAnyOrder(
                        "1: the module \"jack\" (there is no such module here)",
                        "2: cpu: \"intervall\": 5 (there is no such option here; the nearest is interval)",
                        "3: cpu: \"max-length\": \"9\" (Waybar too takes only a number)",
                        "4: cpu: {heat} in \"format\" (there is no such placeholder here)",
                        "5: the module \"group/a\" (the group holds itself)",
                        "6: the options of \"disk\" (no bar shows it)",
                        "7: \"height\" (line 8 replaces it, as in Waybar)",
                        "9: the text after the last bracket (Waybar does not read it either)");
        assertThat(imported.lua().lines().filter(line -> line.strip().startsWith("-- not imported: ")))
                .hasSameSizeAs(imported.omissions());
        assertThat(imported.lua()).containsSubsequence("m.cpu({", "intervall", "})", "left = {", "jack", "cpu,");
    }

    @Test
    void unnamedValuesAreThoseThatWaybarShows() {
        assertThat(convert("{ \"modules-left\": [\"cpu\", \"disk\"], \"cpu\": { \"format\": \"{}\" } }")
                        .lua())
                .contains("format = \"{load}\"", "format = \"{percentage_free}%\"");
    }

    @Test
    void theFirstValueWinsAmongIncludedFiles() {
        write(
                "waybar/parts/a.json",
                "{ \"height\": 1, \"spacing\": 1, \"cpu\": { \"format\": \"a\", \"interval\": 1 } }");
        write("waybar/parts/b.json", "{ \"spacing\": 2, \"width\": 2, \"include\": \"$HOME/waybar/config\" }");

        WaybarImport imported = convert("""
                { "include": ["~/waybar/parts/*.json"], "height": 3, "modules-left": ["cpu"], "cpu": { "format": "own" } }""");

        assertThat(imported.lua())
                .contains("height = 3", "spacing = 1", "width = 2", "format = \"own\"", "interval = 1 ");
        assertThat(imported.omissions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"~/my parts/a", "~/my\\\\ parts/a", "\\\"$HOME/my parts/a\\\"", "../'my parts'/a"})
    void aSpaceInAnIncludeMayBeWrittenAsForAShell(String path) {
        write("my parts/a", "{ \"height\": 7 }");

        assertThat(convert("{ \"include\": \"" + path + "\" }").lua()).contains("height = 7");
    }

    @Test
    void aCircleOfIncludesReportsNothingTwice() {
        write("waybar/parts/a", "{ \"include\": \"../config\" }");

        assertThat(convert("{ \"include\": [\"parts/a\", \"absent\"] }").omissions())
                .hasSize(1);
    }

    @Test
    void aPatternThatMatchesTooManyFilesIsAnError() {
        IntStream.range(0, 101).forEach(i -> write("waybar/parts/" + i, "{}"));

        assertThatThrownBy(() -> convert("{ \"include\": \"parts/*\" }"))
                .hasMessageEndingWith("config:1: a bar may include 100 files");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "no-center": true, "modules-center": ["clock"]                                  | "modules-center": ["clock"]
            "output": "$MAIN"                                                               | the output "$MAIN"
            "modules-left": ["clock"], "clock": {"timezone": "UTC", "timezones": ["CET"]}   | "timezone": "UTC"
            "modules-left": ["wlr/workspaces"], "wlr/workspaces": {"on-click-right": "close"} | "on-click-right": "close"
            """)
    void whatWouldHaveNoEffectIsReported(String options, String what) {
        WaybarImport imported = convert("{" + options + "}");

        assertThat(imported.omissions()).singleElement().asString().contains(what);
        assertThat(imported.lua()).doesNotContain("on_click", "outputs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            battery        | "adapter": "AC"                                | "adapter": "AC"
            battery        | "weighted-average": true                       | "weighted-average": true
            battery        | "bat-compatibility": true                      | "bat-compatibility": true
            keyboard-state | "capslock": true, "device-path": "/dev/k"      | "device-path": "/dev/k"
            keyboard-state | "capslock": true, "binding-keys": [58]         | "binding-keys": [58]
            clock          | "smooth-scrolling-threshold": 2                | "smooth-scrolling-threshold": 2
            clock          | "on-click-release": "true"                     | the button's release
            privacy        | "ignore": [{"type": "audio-in", "name": "a"}]  | "type": "audio-in"
            """)
    void whatWorksOtherwiseHereIsReported(String module, String options, String what) {
        WaybarImport imported =
                convert("{\"modules-left\": [\"%s\"], \"%s\": {%s}}".formatted(module, module, options));

        assertThat(imported.omissions()).singleElement().asString().contains(what);
    }

    @Test
    void aCommandInAnIncludeIsNotRun() {
        WaybarImport imported = convert("{ \"include\": \"$(touch " + home.resolve("ran") + ")\" }");

        assertThat(imported.omissions()).singleElement().asString().endsWith("(no command is run)");
        assertThat(home.resolve("ran")).doesNotExist();
    }

    @Test
    void theConfigurationAndTheSheetAreEachFoundWhereWaybarLooks() {
        write("waybar/config", "{}");
        Path sheet = write("waybar/style.css", "");
        Path config = write("xdg/waybar/config.jsonc", "{}");

        assertThat(WaybarImport.of(null, null, Map.of("HOME", home.toString(), "XDG_CONFIG_HOME", home + "/xdg"))
                        .sources())
                .containsExactly(config, sheet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {~"a": 1~"b": 2 }  | config:3: unexpected character ('"'): was expecting comma
            {~"a": [~1         | config:3: unexpected end-of-input: expected close marker for Array (start marker at line 2)
            ~~"bar"            | config:3: a bar must be an object
            // nothing         | config:1: the file is empty
            []                 | config:1: the list has no bar
            """)
    void aBrokenFileGetsItsLineAndCause(String config, String message) {
        assertThatThrownBy(() -> convert(config.replace('~', '\n')))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sway/workspaces     | "persistent-workspaces": {"1": [], "2": []}       | persistent = 2
            sway/workspaces     | "persistent-workspaces": {"1": [], "a": ["DP-1"]} | ["DP-1"] = { 1, "a" }, ["*"] = 1
            hyprland/workspaces | "persistent-workspaces": {"*": 3, "DP-1": [4, 5]} | ["*"] = 3, ["DP-1"] = { 4, 5 }
            sway/workspaces     | "format": "{name} {value}"                        | format = "{short_name} {name}"
            hyprland/language   | "format": "<{}>", "format-en": "E"                | format_states = { en = "<E>" }
            sway/window         | "rewrite": {"(.*)": "c", "b": "b", "a": "a"}      | { "a", "a" }, { "b", "b" }, { "(.*)", "c" }
            battery             | "tooltip-format-not-charging": "n"                | tooltip_states = { plugged = "n" }
            cpu                 | "format": "{load:.1F} {usage:3%} {usage:_>3}"     | format = "{load:.1f} {usage} {usage:_>3}"
            pulseaudio          | "on-scroll-up": "up"                              | left = false, wheel_down = false
            custom/a            | "on-click": "pkill -SIGUSR2 waybar"               | pkill -SIGUSR2 livery-bar
            """)
    void optionsAreSpelledAsTheReadyModulesHaveThem(String module, String options, String lua) {
        assertThat(convert("{ \"modules-left\": [\"%1$s\"], \"%1$s\": {%2$s} }".formatted(module, options))
                        .lua())
                .contains(lua);
    }

    @ParameterizedTest
    @CsvSource({"5, 5 5 5 5", "'\"1 2\"', 1 2 1 2", "'\"1 2 3\"', 1 2 3 2", "'\"1px 2 3 -4\"', 1 2 3 -4"})
    void marginsAreReadAsInCss(String margin, String edges) {
        assertThat(convert("{ \"margin\": " + margin + " }").lua().replaceAll("\\s+", " "))
                .contains("margin_top = %s, margin_right = %s, margin_bottom = %s, margin_left = %s"
                        .formatted((Object[]) edges.split(" ", -1)));
    }

    @Test
    @Tag("fuzz")
    void aDamagedConfigurationIsImportedOrRefused() throws IOException {
        String valid;
        try (var in = getClass().getResourceAsStream("/dev/livery/bar/contract/waybar.jsonc")) {
            valid = new String(in.readAllBytes(), UTF_8);
        }
        Fuzz.rounds(300).texts(List.of(valid), config -> {
            try {
                assertThat(convert(config).lua()).contains("ui.windows(");
            } catch (ConfigException e) {
                assertThat(e).hasMessageContaining("config:");
            }
        });
    }

    private WaybarImport convert(String config) {
        return WaybarImport.of(
                write("waybar/config", config), write("waybar/style.css", ""), Map.of("HOME", home.toString()));
    }

    private Path write(String name, String text) {
        try {
            Files.createDirectories(home.resolve(name).getParent());
            return Files.write(home.resolve(name), text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
