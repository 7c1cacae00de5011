package dev.livery.theme.fx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.spi.ToolkitConnector;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javafx.css.CssParser;
import javafx.css.Rule;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Fx.class)
@Tag("display")
class StylesheetTest {
    private static final ResolvedTheme NORD = Theme.preset("nord").resolve(ColorMode.DARK);

    @Test
    void theServiceExportsASheetThatNeedsNoLivery() {
        ToolkitConnector connector =
                ServiceLoader.load(ToolkitConnector.class).findFirst().orElseThrow();
        String css = connector.export(NORD);

        assertThat(connector.toolkit()).isEqualTo("fx");
        assertThat(connector.exportFormat()).isEqualTo("fx-css");
        assertThat(css).doesNotContain("dev.livery", "${", "@");
        Fx.run(() -> {
            Scene scene = new Scene(new Button("Button"));
            scene.setUserAgentStylesheet(
                    "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8)));
            assertThat(Fx.fill(scene.getRoot()))
                    .isEqualTo(Fx.color(NORD.button().backgroundColor()));
        });
    }

    static Stream<String> fontNames() {
        List<String> pieces =
                List.of("\"", "'", "{", "}", ";", "\\", "\\u0022", "/*", "*/", "${em}", "$1", "é", "字", "a b");
        Random random = new Random(2);
        return Stream.concat(
                Stream.of("Inter\"; } .button { -fx-text-fill: red; } .x { a: \"", "O'Neil {Sans}", "Back\\"),
                Stream.generate(() -> "F"
                                + String.join(
                                        "",
                                        random.ints(6, 0, pieces.size())
                                                .mapToObj(pieces::get)
                                                .toList()))
                        .limit(20));
    }

    @ParameterizedTest
    @MethodSource("fontNames")
    void aFontNameStaysText(String family) {
        CssParser.errorsProperty().clear();
        List<Rule> rules =
                new CssParser().parse(FxTheme.stylesheet(withFonts(family))).getRules();

        assertThat(CssParser.errorsProperty()).isEmpty();
        assertThat(rules)
                .hasSameSizeAs(new CssParser().parse(FxTheme.stylesheet(NORD)).getRules());
        assertThat(rules.stream()
                        .flatMap(rule -> rule.getDeclarations().stream())
                        .filter(declaration -> declaration.getProperty().equals("-fx-font-family"))
                        .map(declaration ->
                                String.valueOf(declaration.getParsedValue().convert(null))))
                .isNotEmpty()
                .containsOnly('"' + family + '"');
    }

    @ParameterizedTest
    @CsvSource({"DejaVu Serif, DejaVu Serif, DejaVu Serif", "No Such Font, System, Monospaced"})
    void anInstalledFontIsUsedAndAMissingOneReplacedByItsKind(String family, String forText, String forCode) {
        Fx.run(() -> {
            Label text = new Label("Text");
            Label code = new Label("Code");
            code.getStyleClass().add("monospace");
            Fx.themed(withFonts(family), text, code);

            assertThat(text.getFont().getFamily()).isEqualTo(forText);
            assertThat(code.getFont().getFamily()).isEqualTo(forCode);
        });
    }

    private static ResolvedTheme withFonts(String family) {
        String quoted = '"' + family.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        String toml = "[dark.defaults]\nfont.family = " + quoted + "\nmono_font.family = " + quoted;
        return Theme.preset("nord").merge(Theme.parse(toml, "fonts")).resolve(ColorMode.DARK);
    }
}
