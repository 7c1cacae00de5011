package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.Rgba;
import dev.livery.theme.SystemTheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the reader with GTK 3: its {@code lookup_color}, and the pixels and heights of its widgets. */
@Tag("display")
class GtkOracleTest extends DesktopCase {
    private static final Map<String, String> NAMES = Map.of(
            "theme_bg_color", "defaults.background_color",
            "theme_fg_color", "defaults.text_color",
            "theme_selected_bg_color", "defaults.accent_color",
            "theme_base_color", "list.background_color",
            "borders", "defaults.border.color",
            "error_color", "defaults.danger_color",
            "warning_color", "defaults.warning_color",
            "success_color", "defaults.success_color");
    private static final Map<String, String> PIXELS = Map.of(
            "button", "button.background_color",
            "suggested", "button.primary_background",
            "entry", "input.background_color",
            "progress", "progress_bar.fill_color",
            "headerbar", "window.title_bar_background");

    @BeforeEach
    void onABareXServer() {
        runs("i3");
        desktop.withX11().withEnv("NO_AT_BRIDGE", "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Yaru Yaru:dark Yaru-blue-dark",
                "Arc Arc-Dark Arc:dark",
                "Greybird Greybird-dark",
                "Breeze Breeze:dark Breeze-Dark",
                "Adwaita Adwaita:dark HighContrast HighContrast:dark HighContrastInverse"
            })
    void hasGtksColorsAndHeights(String family) {
        String[] themes = family.split(" ", -1);
        Map<String, String> gtk = askGtk(NAMES.keySet(), themes);
        for (String theme : themes) {
            desktop.withEnv("GTK_THEME", theme);
            SystemTheme system = read();
            assertThat(system.diagnostics()).noneMatch(line -> line.contains(".css"));
            assertSame(system, NAMES, gtk, theme);
            assertSame(system, PIXELS, gtk, theme);
            // Breeze leaves the height of a button to its text.
            if (!theme.startsWith("Breeze")) {
                assertThat(value("button.min_height_px")).isEqualTo(gtk.get(theme + " button_height") + ".0");
            }
            assertThat(value("input.min_height_px")).isEqualTo(gtk.get(theme + " entry_height") + ".0");
        }
    }

    @Test
    void evaluatesColorsAsGtkDoes() {
        List<String> colors = List.of(
                "shade(#e95420, 0.8)",
                "shade (@late, 1.25)",
                "lighter(#383c4a)",
                "darker(rgb(200, 100, 50))",
                "mix(#e95420, white, 0.3)",
                "mix(@late, black, 1.5)",
                "mix(#e95420, rgba(0, 0, 255, 0.2), 0.5)",
                "mix(transparent, #e95420, 0.4)",
                "alpha(alpha(@late, 0.5), 1.5)",
                "rgba(10%, 50%, 90%, .5)",
                "rgb(300, -5, 12.6)",
                "#abc",
                "SteelBlue",
                "green",
                "grey35",
                "shade(mix(lighter(@late), /* ; */ darker(tomato), 0.25), 1.1)");
        StringBuilder css = new StringBuilder("@define-color late red;\n");
        List<String> names = new ArrayList<>();
        for (String color : colors) {
            names.add("c" + names.size());
            css.append("@define-color %s %s;\n".formatted(names.get(names.size() - 1), color));
        }
        css.append("@define-color late #4a90d9;\n");
        desktop.write(".config/gtk-3.0/gtk.css", css.toString());
        Map<String, String> gtk = askGtk(names);

        for (int i = 0; i < colors.size(); i++) {
            desktop.write(".config/gtk-3.0/gtk.css", css + "@define-color theme_fg_color @c" + i + ";");
            assertClose(value("defaults.text_color"), gtk.get("- c" + i), colors.get(i));
        }
    }

    @Test
    void findsTheSheetThatGtkFinds() throws IOException {
        desktop.withEnv("GTK_THEME", "Mine:dark")
                .withEnv("XDG_DATA_DIRS", desktop.home() + "/data:/usr/share")
                .withEnv("GTK_DATA_PREFIX", desktop.home() + "/prefix");
        List<Path> sheets = new ArrayList<>();
        for (String place : List.of(
                "data/themes/Mine/gtk-3.0/gtk-dark.css",
                ".local/share/themes/Mine/gtk-3.0/gtk.css",
                ".themes/Mine/gtk-3.20/gtk.css",
                ".themes/Mine/gtk-3.0/gtk.css",
                "data/themes/Mine/gtk-3.24/gtk.css",
                "prefix/share/themes/Mine/gtk-3.0/gtk.css")) {
            sheets.add(desktop.write(place, "@define-color theme_bg_color #" + sheets.size() + "00;"));
        }
        desktop.write(".themes/Mine/gtk-3.12/gtk.css", "@define-color theme_bg_color white;");
        desktop.write(".themes/Mine/gtk-3.21/gtk.css", "@define-color theme_bg_color white;");

        for (Path sheet : sheets) {
            String expected = askGtk(NAMES.keySet()).get("- theme_bg_color");
            assertClose(value("defaults.background_color"), expected, sheet.toString());
            Files.delete(sheet);
        }
    }

    @Test
    void plasmasColorsReachBreezesRules() {
        desktop.withEnv("GTK_THEME", "Breeze").write(".config/gtk-3.0/gtk.css", "@import 'colors.css';");
        desktop.write(".config/gtk-3.0/colors.css", """
                @define-color theme_bg_color_breeze #2e3440;
                @define-color theme_fg_color_breeze #d8dee9;
                @define-color theme_base_color_breeze #3b4252;
                @define-color theme_selected_bg_color_breeze #88c0d0;
                @define-color theme_button_background_normal_breeze #434c5e;
                @define-color theme_titlebar_background_breeze #242933;
                """);
        Map<String, String> gtk = askGtk(NAMES.keySet());

        assertSame(read(), NAMES, gtk, "-");
        assertSame(read(), PIXELS, gtk, "-");
    }

    @Test
    void cascadesRulesAsGtkDoes() {
        desktop.withEnv("GTK_THEME", "Mine").write(".themes/Mine/gtk-3.0/gtk.css", """
                .background { background: #ddd; color: #204080 }
                box > button.text-button:not(.flat):not(:hover) { background: alpha(currentColor, 0.3) }
                button, button.flat, button:hover, toolbar button, window > button { background-color: red }
                window box button.text-button.suggested-action:dir(ltr) {
                    background-image: linear-gradient(to top, alpha(black, 0.5) 10%, transparent, green 70%, white);
                }
                button { min-height: 61px }
                window.background entry { background-color: red }
                progressbar.horizontal progress { min-height: 40px; background-image: image(#123456) }
                @keyframes blink { to { background-color: red } }
                headerbar { background-image: -gtk-gradient(linear, left top, left bottom, from(#246), to(#468)) }
                """);
        desktop.write(".config/gtk-3.0/gtk.css", "entry { background-color: #ffe; background-color: nonsense }");

        assertSame(read(), PIXELS, askGtk(NAMES.keySet()), "-");
    }

    private Map<String, String> askGtk(Iterable<String> names, String... themes) {
        String script =
                Path.of("src/test/resources/gtk_look.py").toAbsolutePath().toString();
        Stream<String> command = Stream.of("/usr/bin/python3", script, String.join(",", names));
        Map<String, String> answers = new HashMap<>();
        desktop.run(Stream.concat(command, Stream.of(themes)).toList())
                .orThrow()
                .out()
                .lines()
                .forEach(line -> answers.put(
                        line.substring(0, line.lastIndexOf(' ')), line.substring(line.lastIndexOf(' ') + 1)));
        return answers;
    }

    private static void assertSame(
            SystemTheme system, Map<String, String> keys, Map<String, String> gtk, String theme) {
        keys.forEach((name, key) ->
                assertClose(value(system.active(), key), gtk.get(theme + " " + name), theme + " " + name));
    }

    private static void assertClose(String actual, String expected, String what) {
        assertThat(expected).as("GTK's " + what).isNotNull();
        assertThat(distance(Rgba.parse(actual), Rgba.parse(expected)))
                .as("%s is %s, and %s in GTK", what, actual, expected)
                .isLessThanOrEqualTo(3);
    }

    static int distance(Rgba first, Rgba second) {
        return Math.max(
                Math.max(Math.abs(first.red() - second.red()), Math.abs(first.green() - second.green())),
                Math.max(Math.abs(first.blue() - second.blue()), Math.abs(first.alpha() - second.alpha())));
    }
}
