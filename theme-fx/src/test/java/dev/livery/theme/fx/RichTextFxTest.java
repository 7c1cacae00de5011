package dev.livery.theme.fx;

import static dev.livery.theme.fx.Desktops.DARK;
import static dev.livery.theme.fx.Fx.color;
import static dev.livery.theme.fx.Fx.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ThemeSource;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.StyleClassedTextField;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Fx.class)
@Tag("display")
class RichTextFxTest {

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            try {
                FxTheme.apply(ThemeSource.of(DARK));
                System.out.println(new StyleClassedTextField().getStyleClass());
            } finally {
                Runtime.getRuntime().halt(0);
            }
        });
    }

    /** In a process of its own, since a class is initialised only once. */
    @Test
    void aTextFieldLoadsUnderTheTheme() {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            assertThat(desktop.run(TestDesktop.java(List.of("-Dprism.order=sw"), RichTextFxTest.class))
                            .out())
                    .contains("styled-text-field");
        }
    }

    @Test
    void theCaretAndTheSelectionHaveTheThemesColours() {
        Fx.run(() -> {
            CodeArea code = TextSpecimens.codeArea();
            code.selectRange(0, 3);
            Fx.themed(DARK, code).snapshot(null);
            Color selection = (Color) ((Shape) code.lookup(".selection")).getFill();

            assertThat(((Shape) code.lookup(".caret")).getStroke())
                    .isEqualTo(color(DARK.input().caretColor()));
            assertThat(Color.color(selection.getRed(), selection.getGreen(), selection.getBlue()))
                    .isEqualTo(color(DARK.defaults().selectionBackground()));
        });
    }

    static Stream<Named<BiConsumer<Stage, Node>>> waysIn() {
        return Stream.of(
                Named.of("a child", (stage, area) -> page(stage).getChildren().add(new VBox(area))),
                Named.of("a root", (stage, area) -> stage.getScene().setRoot(new VBox(area))),
                Named.of("a scene", (stage, area) -> stage.setScene(new Scene(new VBox(area)))),
                Named.of(
                        "a subscene",
                        (stage, area) -> page(stage).getChildren().add(new SubScene(new VBox(area), 90, 90))),
                Named.of("a move", (stage, area) -> {
                    VBox second = new VBox();
                    page(stage).getChildren().addAll(new VBox(area), second);
                    second.getChildren().add(area);
                    page(stage).getChildren().setAll(second);
                }));
    }

    @ParameterizedTest
    @MethodSource("waysIn")
    void anAreaThatComesLaterIsThemed(BiConsumer<Stage, Node> wayIn) {
        Fx.run(() -> {
            Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            CodeArea code = new CodeArea();
            wayIn.accept(Fx.show(), code);

            assertThat(fill(code)).isEqualTo(color(DARK.input().areaBackground()));
        });
    }

    @Test
    void anAreaIsThemedAgainWhenItsWindowReturns() {
        Fx.run(() -> {
            Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            CodeArea code = new CodeArea();
            Stage stage = Fx.show(code);
            stage.hide();
            stage.show();

            assertThat(fill(code)).isEqualTo(color(DARK.input().areaBackground()));
        });
    }

    @Test
    void aNodeThatLeavesIsNotKept() {
        Pane page = Fx.call(() -> (Pane) Fx.themed(DARK).getRoot());
        WeakReference<Node> left = Fx.call(() -> {
            Label number = new Label();
            number.getStyleClass().add("lineno");
            number.setTextFill(Color.web("#666"));
            page.getChildren().add(number);
            page.getChildren().clear();
            page.getScene().snapshot(null);
            return new WeakReference<>(number);
        });

        Wait.until("the node to be collected", () -> {
            System.gc();
            return left.get() == null;
        });
    }

    @Test
    void theApplicationsSettersAndSheetWin() {
        Fx.run(() -> {
            CodeArea before = new CodeArea();
            before.setBackground(Background.fill(Color.BLUE));
            CodeArea after = new CodeArea();
            CodeArea styled = new CodeArea();
            styled.setId("styled");
            Scene scene = Fx.themed(DARK, before, after, styled);
            after.setBackground(Background.fill(Color.GREEN));
            scene.getStylesheets().add("data:text/css,%23styled{-fx-background-color:red}");

            assertThat(Stream.of(before, after, styled).map(Fx::fill))
                    .containsExactly(Color.BLUE, Color.GREEN, Color.RED);
        });
    }

    @Test
    void closingGivesEveryPixelBack() {
        Fx.run(() -> {
            CodeArea code = TextSpecimens.codeArea();
            code.selectRange(0, 9);
            code.setFocusTraversable(false);
            Scene scene = Fx.show(code).getScene();
            List<String> classes = List.copyOf(code.getStyleClass());
            int[] before = pixels(scene);
            FxTheme theme = Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            assertThat(pixels(scene)).isNotEqualTo(before);
            theme.close();

            assertThat(Arrays.mismatch(pixels(scene), before)).isEqualTo(-1);
            assertThat(code.getStyleClass()).isEqualTo(classes);
        });
    }

    private static int[] pixels(Scene scene) {
        // The first pass lays the paragraphs out anew.
        scene.snapshot(null);
        return DrawnText.picture(scene).getRaster().getPixels(0, 0, 400, 120, (int[]) null);
    }

    private static Pane page(Stage stage) {
        return (Pane) stage.getScene().getRoot();
    }
}
