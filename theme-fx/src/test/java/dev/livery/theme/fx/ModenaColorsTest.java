package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ResolvedTheme;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written for Modena sets its looked-up colours. */
@ExtendWith(Fx.class)
@Tag("display")
class ModenaColorsTest {
    private static final List<ResolvedTheme> THEMES = List.of(Desktops.LIGHT, Desktops.DARK);

    /** The colour {@code name}, set on the root, fills the node that {@code part} selects. */
    record Case(String name, String part, Supplier<Node> control) {
        @Override
        public String toString() {
            return name + " on " + part;
        }
    }

    static Stream<Case> fills() {
        return Stream.of(
                new Case("-fx-base", ".button", () -> new Button("Button")),
                new Case("-fx-color", ".button", () -> new Button("Button")),
                new Case("-fx-base", ".tool-bar .button", () -> new ToolBar(new Button("Button"))),
                new Case("-fx-default-button", ".button", ModenaColorsTest::defaultButton),
                new Case("-fx-control-inner-background", ".text-field", () -> new TextField("Field")),
                new Case("-fx-control-inner-background", ".text-area", () -> new TextArea("Area")),
                new Case("-fx-control-inner-background", ".list-view", ModenaColorsTest::list),
                new Case("-fx-selection-bar", ".list-cell:selected", ModenaColorsTest::list),
                new Case("-fx-accent", ".list-cell:selected", ModenaColorsTest::list),
                new Case("-fx-accent", ".bar", () -> new VBox(new ProgressBar(0.8), new Label("Label"))),
                new Case("-fx-background", ".root", ModenaColorsTest::page));
    }

    @ParameterizedTest
    @MethodSource("fills")
    void aProgramsFillShowsUnderLegibleText(Case given) {
        for (ResolvedTheme theme : THEMES) {
            for (String color : List.of("#ffff00", "#800000", "#ffffff", "#000000")) {
                Fx.run(() -> {
                    Scene scene = styled(theme, given, color);
                    Node part = scene.getRoot().lookupAll(given.part().replace(":selected", "")).stream()
                            .filter(node -> !given.part().endsWith(":selected")
                                    || node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("selected")))
                            .findFirst()
                            .orElseThrow();
                    Bounds box = part.localToScene(part.getLayoutBounds());
                    int pixel = DrawnText.picture(scene).getRGB((int) box.getMaxX() - 6, (int) box.getCenterY());

                    // White is also the light theme's own value of some, which leaves the theme's look.
                    if (!(theme.equals(Desktops.LIGHT) && color.equals("#ffffff"))) {
                        assertThat("#%06x".formatted(pixel & 0xffffff)).isEqualTo(color);
                    }
                    assertThat(DrawnText.in(scene))
                            .as(color)
                            .isNotEmpty()
                            .allSatisfy(text -> assertThat(text.contrast()).isGreaterThan(3));
                });
            }
        }
    }

    static Stream<Case> inks() {
        return Stream.of(
                new Case("-fx-text-base-color", ".text", () -> new Button("Button")),
                new Case("-fx-text-background-color", ".text", () -> new Label("Label")),
                new Case("-fx-text-inner-color", "Text", () -> new TextField("Field")));
    }

    @ParameterizedTest
    @MethodSource("inks")
    void aProgramsTextColourShows(Case given) {
        Fx.run(() -> assertThat(styled(Desktops.DARK, given, "orange").getRoot().lookupAll(given.part()))
                .anySatisfy(text -> assertThat(((Text) text).getFill()).isEqualTo(Color.ORANGE)));
    }

    static Stream<Case> rings() {
        return Stream.of(
                new Case("-fx-focus-color", "focus-visible", () -> new Button("Button")),
                new Case("-fx-focus-color", "focused", () -> new TextField("Field")));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void aProgramsFocusColourShows(Case given) {
        Fx.run(() -> {
            Scene scene = styled(Desktops.DARK, given, "red");
            Node control = scene.getRoot().getChildrenUnmodifiable().get(0);
            control.pseudoClassStateChanged(PseudoClass.getPseudoClass(given.part()), true);

            assertThat(DrawnText.picture(scene).getRGB(0, 0, 40, 20, null, 0, 40))
                    .contains(0xffff0000);
        });
    }

    private static Scene styled(ResolvedTheme theme, Case given, String color) {
        Scene scene = Fx.themed(theme, given.control().get());
        scene.getRoot().setStyle(given.name() + ": " + color);
        scene.snapshot(null);
        return scene;
    }

    private static Node defaultButton() {
        Button button = new Button("Button");
        button.setDefaultButton(true);
        return button;
    }

    private static Node list() {
        ListView<String> list = new ListView<>();
        list.getItems().addAll("Selected", "Other");
        list.getSelectionModel().select(0);
        list.setPrefSize(160, 200);
        list.pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), true);
        return list;
    }

    private static Node page() {
        VBox page = new VBox(
                new Label("Label"),
                new CheckBox("Check"),
                new TitledPane("Title", new Label("Content")),
                new ToolBar(new CheckBox("Tool")));
        VBox.setMargin(page, new Insets(12));
        return page;
    }
}
