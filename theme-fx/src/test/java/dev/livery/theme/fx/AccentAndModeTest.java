package dev.livery.theme.fx;

import static dev.livery.theme.fx.Fx.fill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import atlantafx.base.theme.Dracula;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.css.CssParser;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.SliderSkin;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Fx.class)
@Tag("display")
class AccentAndModeTest {
    private static final String PRIMER_LIGHT = new PrimerLight().getUserAgentStylesheet();
    private static final String PRIMER_DARK = new PrimerDark().getUserAgentStylesheet();
    private static final Color PRIMER_DARK_BACKGROUND = Color.web("#0d1117");

    private final ChangingSource source = new ChangingSource(theme(ColorMode.LIGHT, "#9141ac"));

    @AfterEach
    void restoreModena() {
        Fx.run(() -> Application.setUserAgentStylesheet(null));
    }

    @Test
    void atlantaFxFollowsTheAccentAndTheMode() {
        ProgressBar bar = Fx.call(() -> new ProgressBar(0.5));
        Scene scene = Fx.call(() -> Fx.show(bar).getScene());
        Fx.closedAfterTest(FxTheme.followAccentAndMode(PRIMER_LIGHT, PRIMER_DARK, source));
        Fx.run(() -> {
            assertThat(fill(scene.getRoot())).isEqualTo(Color.WHITE);
            assertThat(fill(bar.lookup(".bar"))).hasToString("0x9141acff");
        });

        source.set(theme(ColorMode.DARK, "#e62d42"));
        Fx.run(() -> {
            assertThat(fill(scene.getRoot())).isEqualTo(PRIMER_DARK_BACKGROUND);
            assertThat(fill(bar.lookup(".bar"))).hasToString("0xe62d42ff");
        });
    }

    @Test
    void thePresentAtlantaFxThemeGivesWayToItsTwinAndComesBack() {
        Fx.run(() -> {
            Application.setUserAgentStylesheet(PRIMER_LIGHT);
            Node root = Fx.show().getScene().getRoot();
            source.set(theme(ColorMode.DARK, "#e62d42"));
            FxTheme theme = Fx.closedAfterTest(FxTheme.followAccentAndMode(source));
            assertThat(fill(root)).isEqualTo(PRIMER_DARK_BACKGROUND);

            theme.close();
            assertThat(Application.getUserAgentStylesheet()).isEqualTo(PRIMER_LIGHT);
            assertThat(fill(root)).isEqualTo(Color.WHITE);
        });
    }

    @Test
    void modenaKeepsItsShapesAndSkinsAndTakesTheAccent() {
        Fx.run(() -> {
            Button button = new Button("Button");
            Slider slider = new Slider();
            Region swatch = new Region();
            swatch.setStyle("-fx-background-color: -fx-accent");
            Scene scene = Fx.show(button, slider, swatch).getScene();
            List<Object> before = List.of(button.getPadding(), button.getFont(), fill(scene.getRoot()));
            Fx.closedAfterTest(FxTheme.followAccentAndMode(source));

            assertThat(fill(swatch)).hasToString("0x9141acff");
            assertThat(List.of(button.getPadding(), button.getFont(), fill(scene.getRoot())))
                    .isEqualTo(before);
            assertThat(slider.getSkin()).isExactlyInstanceOf(SliderSkin.class);
        });
    }

    @Test
    void modenaTurnsDarkAndTheApplicationsSettersStillWin() {
        Fx.run(() -> {
            Label label = new Label("Red");
            label.setTextFill(Color.RED);
            Scene scene = Fx.show(label).getScene();
            source.set(theme(ColorMode.DARK, "#e62d42"));
            Fx.closedAfterTest(FxTheme.followAccentAndMode(source));

            assertThat(((Color) fill(scene.getRoot())).getBrightness()).isLessThan(0.25);
            assertThat(label.getTextFill()).isEqualTo(Color.RED);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"modena", "primer", "dracula"})
    void textCanBeReadWithAPaleOrADeepAccent(String sheet) {
        Scene scene = Fx.call(() -> {
            Application.setUserAgentStylesheet(
                    switch (sheet) {
                        case "primer" -> PRIMER_LIGHT;
                        case "dracula" -> new Dracula().getUserAgentStylesheet();
                        default -> null;
                    });
            Fx.closedAfterTest(FxTheme.followAccentAndMode(source));
            CssParser.errorsProperty().clear();
            return page();
        });
        for (ColorMode mode : ColorMode.values()) {
            for (String accent : List.of("#f6d32d", "#1a2f8a")) {
                source.set(theme(mode, accent));
                Fx.run(() -> {
                    Pictures.keep(scene, "accent-" + sheet + accent.substring(1) + "-" + mode);
                    assertThat(DrawnText.in(scene))
                            // A light sheet's prompt is as pale as its authors chose.
                            .filteredOn(text -> !text.node().getText().equals("Prompt") || mode == ColorMode.DARK)
                            .hasSizeGreaterThan(7)
                            .allMatch(text -> text.contrast() >= 3);
                    assertThat(CssParser.errorsProperty()).isEmpty();
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSheetOfTheApplicationsOwnLooksTheAccentUp(boolean inAFile, @TempDir Path folder) throws IOException {
        String css = ".root{-fx-accent:blue;-fx-background-color:-fx-accent}";
        String url = inAFile
                ? Files.writeString(folder.resolve("it's; mine.css"), css)
                        .toUri()
                        .toString()
                : "data:text/css," + css;
        Fx.closedAfterTest(FxTheme.followAccentAndMode(url, url, source));

        assertThat(Fx.call(() -> fill(Fx.show().getScene().getRoot()))).hasToString("0x9141acff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/no/such.css", "file:/no/such.css", ""})
    void aMissingSheetIsNamed(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FxTheme.followAccentAndMode(PRIMER_LIGHT, name, source))
                .withMessageContaining("'" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSheetThatTheApplicationSetsLaterStays(boolean wholeTheme) {
        FxTheme theme = Fx.closedAfterTest(wholeTheme ? FxTheme.apply(source) : FxTheme.followAccentAndMode(source));
        Fx.run(() -> Application.setUserAgentStylesheet(PRIMER_DARK));
        source.set(theme(ColorMode.DARK, "#e62d42"));
        assertThat(Fx.call(Application::getUserAgentStylesheet)).isEqualTo(PRIMER_DARK);

        theme.close();
        assertThat(Fx.call(Application::getUserAgentStylesheet)).isEqualTo(PRIMER_DARK);
    }

    private static Scene page() {
        Button primary = new Button("Default");
        primary.setDefaultButton(true);
        CheckBox box = new CheckBox("Box");
        box.setSelected(true);
        TextField empty = new TextField();
        empty.setPromptText("Prompt");
        empty.setFocusTraversable(false);
        ListView<String> list = Specimen.focused(new ListView<>(ControlsFxSpecimens.fruit()));
        list.getSelectionModel().select(1);
        return Fx.show(
                        new HBox(8, new Button("Button"), primary, box, new Hyperlink("Link")),
                        new HBox(8, empty, new ProgressBar(0.5)),
                        new TabPane(new Tab("Tab", list)))
                .getScene();
    }

    private static ResolvedTheme theme(ColorMode mode, String accent) {
        return Theme.preset("adwaita").withAccent(Rgba.parse(accent)).resolve(mode);
    }
}
