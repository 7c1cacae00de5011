package dev.livery.shell.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.appearance.Recipe.Border;
import dev.livery.shell.appearance.Recipe.ButtonStyle;
import dev.livery.shell.appearance.Recipe.Level;
import dev.livery.shell.appearance.Recipe.StripStyle;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppearanceTest {
    private static final ResolvedTheme NORD = Theme.preset("nord").resolve(ColorMode.DARK);

    private final List<String> problems = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "surface, app-shell topbar menu toolbar status primary secondary tertiary workbench console inspector notice card",
        "button, primary secondary ghost toolbar icon meta danger success",
        "text, title subtitle body-strong meta section-label tab-label code",
        "input, search command field",
        "tabstrip, editor utility console"
    })
    void bothToolkitsHaveRulesForTheBuiltInIds(String kind, String ids) {
        for (String toolkit : List.of("fx", "gtk")) {
            assertThat(style(Appearance.defaults()).css(toolkit, NORD))
                    .contains(Stream.of(ids.split(" "))
                            .map(id -> ".lv-" + kind + "-" + id + " ")
                            .toList())
                    .doesNotContain("$", "@");
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void theDefaultsAreTheThemes() {
        String css = style(Appearance.defaults()).css("gtk", NORD);

        assertThat(color(css, ".lv-surface-workbench", "background"))
                .isEqualTo(NORD.list().backgroundColor());
        assertThat(color(css, ".lv-surface-primary", "background"))
                .isEqualTo(NORD.sidebar().backgroundColor());
        assertThat(color(css, "button.lv-button-primary", "background"))
                .isEqualTo(NORD.defaults().accentColor());
    }

    @Test
    void anOverriddenTokenReachesWhatIsComputedFromIt() {
        Style style = style(Appearance.defaults()
                .withColor("accent", theme -> Rgba.rgb(0xaa0000))
                .withSize("font_size", 20)
                .with("status", new Recipe.Surface(Tone.ACCENT, Level.RAISED, TextRole.TITLE, Border.NONE)));
        String css = style.css("gtk", NORD);

        assertThat(color(css, ".lv-surface-status", "background")).isEqualTo(Rgba.rgb(0xaa0000));
        assertThat(css).containsPattern("lv-surface-status \\{.*font-size: 30px");
        assertThat(style.tabHeight(NORD)).isEqualTo(46);
        assertThat(style.minPanelSize(NORD)).isEqualTo(160);
    }

    @ParameterizedTest
    @MethodSource("dev.livery.theme.Theme#presetNames")
    void everyRecipeCanBeDrawnAndMutedTextCanBeReadOnEverySurface(String preset) {
        Appearance appearance = Appearance.defaults();
        List<String> surfaces = new ArrayList<>();
        for (Tone tone : Tone.values()) {
            for (Level level : Level.values()) {
                String id = "s" + surfaces.size();
                surfaces.add(".lv-surface-" + id);
                int n = surfaces.size();
                TextRole role = inTurn(TextRole.values(), n);
                appearance = appearance
                        .with(id, new Recipe.Surface(tone, level, role, inTurn(Border.values(), n)))
                        .with(id, new Recipe.Button(tone, inTurn(ButtonStyle.values(), n), role))
                        .with(id, new Recipe.Input(tone, level, role))
                        .with(id, new Recipe.TabStrip(tone, inTurn(StripStyle.values(), n), role));
            }
        }
        for (ColorMode mode : ColorMode.values()) {
            ResolvedTheme theme = Theme.preset(preset).resolve(mode);
            assertThat(style(appearance).css("fx", theme)).doesNotContain("$");
            String css = style(appearance).css("gtk", theme);
            for (String surface : surfaces) {
                Rgba fill = color(css, surface, "background");
                String corrected = surface + " .lv-text-meta";
                Rgba muted = color(css, css.contains(corrected) ? corrected : ".lv-text-meta", "color");
                assertThat(muted.contrastWith(fill)).as(mode + surface).isGreaterThanOrEqualTo(4.5);
                assertThat(color(css, surface, "color").contrastWith(fill))
                        .as(mode + surface)
                        .isGreaterThanOrEqualTo(3);
            }
        }
    }

    @Test
    void aMistypedIdIsReportedOnceAndGetsAStandIn() {
        Style style = style(Appearance.defaults());

        assertThat(List.of(style.button("primry"), style.button("primry"))).containsOnly("lv-button-secondary");
        assertThat(problems).singleElement().asString().contains("\"primry\"", "primary");
    }

    @Test
    void aMistypedTokenIsReported() {
        style(Appearance.defaults().withSize("tab_hieght", 20));

        assertThat(problems).singleElement().asString().contains("tab_hieght");
    }

    @Test
    void wrongArgumentsAreRefusedAtOnce() {
        Appearance plain = Appearance.defaults();

        assertThatThrownBy(() -> plain.with("a { }", new Recipe.Text(Tone.ACCENT, TextRole.BODY)))
                .hasMessageContaining("a { }");
        assertThatThrownBy(() -> plain.withSize("accent", 1)).hasMessage("accent is a colour");
        assertThatThrownBy(() -> plain.withSize("gap", Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> plain.withStylesheet("qt", folder)).hasMessageContaining("fx or gtk");
    }

    @Test
    void aFontNameStaysText() {
        Style style = style(Appearance.defaults().withFont("mono_family", "x\"; } evil { ${gap}"));

        assertThat(style.css("fx", NORD) + style.css("gtk", NORD))
                .contains("evil")
                .doesNotContain("evil {", "$");
        assertThat(style.fxCss(NORD, family -> false))
                .contains("\"Monospaced\"")
                .doesNotContain("evil");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aTemplateIsFilledHoweverItWasSaved(String encoding) throws IOException {
        Path file = folder.resolve("look.css");
        Files.writeString(
                file,
                "\ufeff/* mine */ @let wide = 2 *\tstripe; \r\n.a { b: ${wide}px ${accent}; }\r\n",
                Charset.forName(encoding));
        Style style = style(Appearance.defaults().withSize("stripe", 3).withStylesheet("gtk", file));

        assertThat(style.css("gtk", NORD)).endsWith(".a { b: 6px #88c0d0; }\n");
        assertThat(style.css("fx", NORD)).doesNotContain(".a {");
        assertThat(problems).isEmpty();
    }

    @Test
    void aWrongTemplateIsLeftOutUntilItIsMendedAndReloaded() throws IOException {
        Path file = folder.resolve("look.css");
        Appearance appearance = Appearance.defaults().withStylesheet("fx", file);
        String plain = style(Appearance.defaults()).css("fx", NORD);

        assertThat(style(appearance).css("fx", NORD)).isEqualTo(plain);
        Files.writeString(file, ".a { }\n.b { c: ${acent}; }");
        assertThat(style(appearance).css("fx", NORD)).isEqualTo(plain);
        Files.writeString(file, ".a { }");
        assertThat(style(appearance).css("fx", NORD)).isEqualTo(plain + ".a { }\n");

        assertThat(problems).hasSize(2);
        assertThat(problems.get(0)).contains("look.css", "no such file");
        assertThat(problems.get(1)).contains("look.css, line 2", "acent");
    }

    private static <T> T inTurn(T[] choices, int turn) {
        return choices[turn % choices.length];
    }

    private Style style(Appearance appearance) {
        return Style.of(appearance, problems::add);
    }

    private static Rgba color(String css, String selector, String property) {
        Matcher rule = Pattern.compile("(?m)^ *" + Pattern.quote(selector) + " \\{.* " + property + ": (#\\w+)")
                .matcher(css);
        assertThat(rule.find()).as(selector).isTrue();
        return Rgba.parse(rule.group(1));
    }
}
