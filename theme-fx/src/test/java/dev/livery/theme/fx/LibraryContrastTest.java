package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.testdesktop.Wait;
import dev.livery.theme.ResolvedTheme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.css.CssParser;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Fx.class)
@Tag("display")
class LibraryContrastTest {
    private static Map<String, ResolvedTheme> desktops;

    @BeforeAll
    static void readDesktops() {
        desktops = Desktops.byName();
    }

    static Stream<Specimen> specimens() {
        return Stream.concat(ControlsFxSpecimens.all(), TextSpecimens.all());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("specimens")
    void allTextCanBeReadOnEveryDesktop(Specimen specimen) {
        ChangingSource source = new ChangingSource(Desktops.LIGHT);
        Fx.run(() -> {
            Fx.closedAfterTest(FxTheme.apply(source));
            CssParser.errorsProperty().clear();
            specimen.opener().accept(new Stage());
        });
        Wait.within(
                Duration.ofSeconds(15),
                () -> Fx.call(LibraryContrastTest::shownTexts).containsAll(specimen.texts()));
        List<String> shown = Fx.call(LibraryContrastTest::shownTexts);

        List<String> faults = new ArrayList<>();
        desktops.forEach((desktop, theme) -> {
            source.set(theme);
            Fx.run(() -> {
                measure().stream()
                        .filter(text -> text.contrast() < 3 && !isDesktopsSelection(text, theme))
                        .forEach(text -> faults.add(desktop + ": " + text));
                List<Window> windows = Window.getWindows();
                for (int i = 0; i < windows.size(); i++) {
                    Pictures.keep(windows.get(i).getScene(), specimen + "-" + i + "-" + desktop);
                }
            });
        });
        assertThat(faults).isEmpty();
        assertThat(shown).containsAll(specimen.texts());
        assertThat(Fx.call(() -> List.copyOf(CssParser.errorsProperty()))).isEmpty();
    }

    @Test
    void theMeasureFindsTextInItsBackgroundsColourAndPassesOverCoveredText() {
        Fx.run(() -> {
            Region cover = new Region();
            cover.setStyle("-fx-background-color: black");
            VBox page = new VBox(
                    label("Same", "white"), label("Grey", "#767676"), new StackPane(label("Under", "red"), cover));
            page.setStyle("-fx-background-color: white; -fx-font-size: 30");
            List<DrawnText> texts = DrawnText.in(new Scene(page));

            assertThat(texts).extracting(text -> text.node().getText()).containsExactly("Same", "Grey");
            assertThat(texts.get(0).contrast()).isEqualTo(1);
            // WCAG's own example of the palest grey that passes on white.
            assertThat(texts.get(1).contrast()).isCloseTo(4.54, within(0.01));
        });
    }

    /** Selected text has the two colours that the desktop states, and Breeze's have only 2.4:1. */
    private static boolean isDesktopsSelection(DrawnText text, ResolvedTheme theme) {
        return text.background() == theme.defaults().selectionBackground().argb()
                && text.node().getFill().equals(Fx.color(theme.defaults().selectionTextColor()));
    }

    private static List<String> shownTexts() {
        return measure().stream()
                .filter(text -> hasFadedIn(text.node()))
                .map(text -> text.node().getText())
                .toList();
    }

    private static Label label(String text, String color) {
        Label label = new Label(text);
        label.setStyle("-fx-text-fill: " + color);
        return label;
    }

    private static List<DrawnText> measure() {
        return List.copyOf(Window.getWindows()).stream()
                .flatMap(window -> DrawnText.in(window.getScene()).stream())
                .toList();
    }

    private static boolean hasFadedIn(Node node) {
        return node == null || (node.getOpacity() == 1 && hasFadedIn(node.getParent()));
    }
}
