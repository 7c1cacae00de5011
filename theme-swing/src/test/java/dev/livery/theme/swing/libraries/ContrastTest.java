package dev.livery.theme.swing.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Measures every text that the libraries draw, in five themes. The pictures stay in {@code target/libraries}. */
@Tag("display")
class ContrastTest {
    private static final Path ROOT = Path.of(System.getProperty("livery.root"));
    private static final Path PICTURES = ROOT.resolve("theme-swing/target/libraries");
    private static final List<String> SCHEMES = List.of("BreezeClassic", "BreezeDark", "BreezeLight");

    private record Drawn(String theme, String page, double contrast, String text) {}

    private static List<Drawn> drawn;
    private static String complaints;

    @BeforeAll
    static void runSampler() throws IOException {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            String classPath = System.getProperty("java.class.path") + File.pathSeparator + compileRecipe(desktop);
            List<String> command = new ArrayList<>(
                    TestDesktop.java(List.of("-cp", classPath), Sampler.class, PICTURES.toString(), "dark", "light"));
            SCHEMES.forEach(scheme -> command.add(file(scheme)));
            Result result =
                    desktop.start(command).awaitExit(Duration.ofMinutes(2)).orThrow();
            complaints = result.err();
            drawn = result.out()
                    .lines()
                    .map(line -> line.split("\\|", 4))
                    .map(parts -> new Drawn(parts[0], parts[1], Double.parseDouble(parts[2]), parts[3]))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "editors, Plain text",
        "icons, Toggle",
        "calendars, Special tasks",
        "collections, Three",
        "others, Prompt",
        "chart, Downloads"
    })
    void everyTextCanBeRead(String page, String expected) {
        List<Drawn> texts =
                drawn.stream().filter(text -> text.page().startsWith(page)).toList();

        assertThat(texts)
                .filteredOn(text -> text.text().equals(expected))
                .extracting(text -> text.theme() + text.page())
                .as("five themes, from the start and after a change")
                .matches(runs -> runs.stream().distinct().count() == 10);
        assertThat(texts).filteredOn(text -> text.contrast() < least(text)).isEmpty();
    }

    /** Breeze's own selection is white on light blue, and a selected row is to look as it does in KDE's programs. */
    private static double least(Drawn text) {
        return SCHEMES.contains(text.theme()) && text.text().equals("Selected") ? 2.4 : 3;
    }

    @ParameterizedTest
    @FieldSource("SCHEMES")
    void theWindowsHadTheColourThatKdeReadsFromTheScheme(String scheme) {
        Screenshot picture = Screenshot.read(PICTURES.resolve(scheme + "-icons-changed.png"));
        Color window = new Color(picture.rgb(1, 1));
        try (TestDesktop desktop = TestDesktop.create()) {
            Result stated = desktop.run(
                    "kreadconfig5", "--file", file(scheme), "--group", "Colors:Window", "--key", "BackgroundNormal");

            assertThat(stated.orThrow().lines())
                    .containsExactly(window.getRed() + "," + window.getGreen() + "," + window.getBlue());
        }
    }

    @Test
    void nothingIsLogged() {
        assertThat(complaints).isEmpty();
    }

    @Test
    void theMeasureIsWcags() {
        assertThat(TextContrast.contrast(new Color(0x767676), Color.WHITE)).isCloseTo(4.54, within(0.01));
    }

    private static String file(String scheme) {
        return "/usr/share/color-schemes/" + scheme + ".colors";
    }

    private static Path compileRecipe(TestDesktop desktop) throws IOException {
        Matcher recipe = Pattern.compile("```java\n([^`]*class ThemedChartPanel[^`]*)```")
                .matcher(Files.readString(ROOT.resolve("docs/swing.md")));
        assertThat(recipe.find()).isTrue();
        Path file = desktop.write(
                "recipe/ThemedChartPanel.java", "import java.awt.Color; import javax.swing.*;" + recipe.group(1));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        return file.getParent();
    }
}
