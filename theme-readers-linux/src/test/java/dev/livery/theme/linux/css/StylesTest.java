package dev.livery.theme.linux.css;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.testdesktop.Fuzz;
import dev.livery.theme.Rgba;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.spi.ReadRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StylesTest {
    private static final String GOOD = "@define-color good #123456;\n";
    private static final Path BUNDLE = Path.of("src/test/resources/compressed.gresource");

    private final List<String> diagnostics = new ArrayList<>();

    @TempDir
    Path folder;

    /** The expected colours are what GTK 4.22's {@code gtk_widget_get_color} gave. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rgb(10 20 30 / 50%) | #0a141e80
            rgb(10% 20% 30%) | #1a334dff
            hsl(200deg 60% 40%) | #297aa3ff
            hsla(0.6turn, 50%, 50%, 0.4) | #4073bf66
            hwb(120 10% 30%) | #1ab21aff
            oklab(0.6 0.1 -0.1) | #9f63baff
            oklch(70% 0.12 150) | #63b376ff
            color(srgb 0.2 0.4 0.6) | #336699ff
            color(srgb-linear 0.2 0.4 0.6) | #7caacbff
            #1234 | #11223344
            #11223344 | #11223344
            color-mix(in srgb, #e95420 25%, white) | #f9d4c7ff
            color-mix(in srgb, #e95420 30%, transparent) | #e954204d
            color-mix(in srgb, 20% red, 20% blue) | #80008066
            color-mix(in oklab, #e95420, #3584e4) | #a17a93ff
            color-mix(in oklch, #e95420 70%, #3584e4) | #db4e8fff
            color-mix(in hsl longer hue, #e95420, #e6b020) | #2085e8ff
            color-mix(in hsl, #e95420, gray) | #b55c4fff
            color-mix(in hwb, #e95420, #3584e4 10%) | #e92225ff
            oklab(from #3584e4 min(l, 0.5) a b) | #0461beff
            oklab(from #e95420 max(l, 0.85) a b) | #ff9a6aff
            oklch(from #3584e4 l calc(c / 2) calc(h + 90)) | #a8708fff
            hsl(from #e95420 h s calc(l * 0.8)) | #c14013ff
            hsl(from #e95420 h calc(s - 20) clamp(10, l, 30) / 0.5) | #7c361d80
            rgb(from #e95420 b g r / calc(alpha / 2)) | #2054e980
            color(from #e95420 srgb b g r) | #2054e9ff
            mix(#e95420, rgba(0, 0, 255, 0.2), 0.5) | #c2464599
            shade(#e95420, 0.8) | #b04824ff
            """)
    void evaluatesGtk4sColors(String expression, String expected) throws IOException {
        Styles styles = load("");
        Path sheet = Files.writeString(folder.resolve("user.css"), "window { color: " + expression + " }");
        styles.add(sheet.toFile(), Styles.USER_GTK4);

        Rgba actual = Rgba.parse(text(styles.text(styles.window)));
        Rgba wanted = Rgba.parse(expected);
        assertThat(new double[] {actual.red(), actual.green(), actual.blue(), actual.alpha()})
                .containsExactly(
                        new double[] {wanted.red(), wanted.green(), wanted.blue(), wanted.alpha()}, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'my parts/a.css'",
                "\"./my parts/../my parts/a.css\"",
                "url(\"my parts/a.css\")",
                "URL( FOLDER/my parts/a.css )",
                "url('file://FOLDER/my%20parts/a.css')",
                "url('file:FOLDER/my parts/a.css')"
            })
    void importsInEveryForm(String argument) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("my parts")).resolve("a.css"), GOOD);

        assertThat(text(load("@import " + argument.replace("FOLDER", folder.toString()) + ";")
                        .named("good")))
                .isEqualTo("#123456");
        assertThat(diagnostics).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (prefers-color-scheme:dark) | true
            (prefers-color-scheme: light) | false
            not (prefers-color-scheme: light) | true
            (prefers-color-scheme: dark) and (prefers-contrast: more) | false
            ((prefers-contrast: more) or (PREFERS-COLOR-SCHEME: Dark)) | true
            (prefers-reduced-motion: reduce), screen and (prefers-color-scheme: dark) | true
            """)
    void evaluatesMediaQueries(String query, boolean holds) throws IOException {
        Styles styles = load("@media " + query + " { a { b: c } @define-color inner red; }" + GOOD);

        assertThat(styles.named("inner") != null).isEqualTo(holds);
        assertThat(styles.named("good")).isNotNull();
        assertThat(diagnostics).isEmpty();
    }

    @Test
    void aSheetInUtf16IsReportedOnce() throws IOException {
        assertThat(load("@define-color good #123456;".getBytes(UTF_16)).named("good"))
                .isNull();
        assertThat(diagnostics).singleElement().asString().contains("gtk.css", "UTF-16", "UTF-8");
    }

    @Test
    void readsSheetsAsEditorsSaveThem() throws IOException {
        String css = "/* caf\u00e9 */\r\n@define-color\tgood\r\n#123456 ;";
        for (byte[] bytes :
                List.of(("\uFEFF" + css).getBytes(UTF_8), css.replace("\n", "").getBytes(UTF_8))) {
            assertThat(load(bytes).named("good"))
                    .isEqualTo(new SheetColor(Rgba.rgb(0x123456), Styles.THEME, folder + "/gtk.css:2: @good"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @define-color bad #12345; | @bad: expected a colour, found "#12345"
            @define-color bad rgb(1, 2; | @bad: expected a number
            @define-color bad {{colors.primary}}; | a { stands in place of its value
            @define-color bad @gone; | @bad: "@gone" has no usable definition
            @define-color bad shade(@bad, 0.9); | @bad: the definition of @bad is circular
            @define-color bad @other; @define-color other @bad; | is circular
            @define-color bad var(--a); :root { --a: var(--b); --b: var(--a) } | is circular
            @define-color bad red @define-color other red; | lacks its ;
            @import 'gtk.css'; | since it is circular
            @import 'gone.css'; | gone.css does not exist
            @import url(resource:///gone.css); | gtk.gresource does not give it
            @import url(https://example.org/a.css); | only files and resources are read
            @define-colour bad red; | GTK knows no such statement
            } | closes nothing
            """)
    void aFaultCostsOnlyItsOwnColor(String fault, String message) throws IOException {
        Styles styles = load("\n" + fault + "\n" + GOOD);

        assertThat(styles.named("bad")).isNull();
        assertThat(text(styles.named("good"))).isEqualTo("#123456");
        assertThat(diagnostics).singleElement().asString().contains(folder + "/gtk.css:2: ", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/* open", "button { color: red;"})
    void whatIsNeverClosedIsReported(String fault) throws IOException {
        assertThat(load(GOOD + fault).named("good")).isNotNull();
        assertThat(diagnostics).singleElement().asString().contains("gtk.css:2: the rest is ignored");
    }

    @Test
    void aDefinitionThatCannotBeParsedLeavesTheOneBefore() throws IOException {
        assertThat(text(load(GOOD + "@define-color good blurple;").named("good")))
                .isEqualTo("#123456");
        assertThat(diagnostics).hasSize(1);
    }

    @Test
    void limitsExpansion() throws IOException {
        String css = repeat(60, i -> "@define-color c%d mix(@c%d, @c%2$d, 0.5);".formatted(i, i + 1));

        assertThat(load(css + "@define-color c60 red;").named("c0")).isNull();
        assertThat(diagnostics).singleElement().asString().contains("@c0", "more than 65536 characters");
    }

    @Test
    void limitsNesting() throws IOException {
        assertThat(load("@define-color c " + "darker(".repeat(5000) + "red" + ")".repeat(5000) + ";")
                        .named("c"))
                .isNull();
        assertThat(diagnostics).singleElement().asString().contains("more than 256 deep");
    }

    @ParameterizedTest
    @CsvSource({"1, 40, more than 32 deep", "2, 30, more than 500 sheets"})
    void limitsImports(int each, int depth, String message) throws IOException {
        for (int i = 0; i <= depth; i++) {
            Files.writeString(
                    folder.resolve(i + ".css"), ("@import '" + (i + 1) + ".css';").repeat(i < depth ? each : 0));
        }

        assertThat(load("@import '0.css';" + GOOD).named("good")).isNotNull();
        assertThat(diagnostics).isNotEmpty().allMatch(line -> line.contains(message));
    }

    @Test
    void limitsSize() throws IOException {
        Files.writeString(folder.resolve("big.css"), " ".repeat(5 << 20));

        assertThat(load("@import 'big.css';" + GOOD).named("good")).isNotNull();
        assertThat(diagnostics).singleElement().asString().contains("big.css", "larger than 4 MB");
    }

    @Test
    @Tag("fuzz")
    void survivesDamagedSheets() {
        List<String> valid = List.of("""
                @import url("gone.css"); @define-color a mix(shade(@b, 1.2), rgba(1, 2, 3, .5), 0.5); /* c */
                @define-color b color-mix(in oklch longer hue, var(--c, red) 30%, hsl(from tan calc(h * 2) s l / 50%));
                @media not (prefers-color-scheme: light) { :root, * { --c: oklab(0.5 0.1 0.1); color: inherit } }
                """, """
                @define-color a #abc; window > button:not(.flat), entry:dir(ltr) { padding: 1px 2pt; color: @a;
                  border: 1px solid alpha(currentColor, 0.2); border-radius: 3px / 2px; min-height: 2em;
                  background: red linear-gradient(to top, @a 2px, #fff, blue 90%), image(white) no-repeat }
                button { background-image: -gtk-gradient(linear, 0 0, 0 1, from(red), color-stop(0.5, tan), to(@a)) }
                * { background-color: inherit; border-color: red tan }
                """);
        Fuzz.rounds(2000).texts(valid, css -> {
            Styles styles = load(css);
            Widget button = styles.window.child("button");
            styles.named("a");
            styles.variable("--c");
            styles.background(button);
            styles.border(button);
            styles.text(button);
            styles.box(button).minHeight();
            styles.box(button).cornerRadius();
            assertThat(diagnostics).allMatch(line -> line.startsWith("/") || line.startsWith("further problems"));
        });
    }

    @Test
    @Tag("fuzz")
    void survivesDamagedBundles() throws IOException {
        Fuzz.rounds(1000).bytes(List.of(Files.readAllBytes(BUNDLE)), bytes -> {
            Files.write(folder.resolve("gtk.gresource"), bytes);
            assertThat(load(GOOD + "@import 'resource:///org/example/main.css';")
                            .named("good"))
                    .isNotNull();
        });
    }

    private Styles load(String css) throws IOException {
        return load(css.getBytes(UTF_8));
    }

    private Styles load(byte[] css) throws IOException {
        diagnostics.clear();
        Styles styles = new Styles(new Session(ReadRequest.of(Map.of(), diagnostics::add)), true);
        styles.addTheme(Files.write(folder.resolve("gtk.css"), css).toFile());
        return styles;
    }

    private static String repeat(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static String text(SheetColor color) {
        return color == null ? "none" : color.value().toString();
    }
}
