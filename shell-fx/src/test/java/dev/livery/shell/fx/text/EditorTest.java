package dev.livery.shell.fx.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import jfx.incubator.scene.control.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text component against a document of its own, with no display. What is compared is the text that is drawn. */
class EditorTest {
    @TempDir
    Path folder;

    @Test
    void theComponentHasTheDocumentsName() throws IOException {
        run(
                new ListModel("class A"),
                area -> assertThat(area.getAccessibleText()).isEqualTo("Notes.java"));
    }

    @Test
    void keysAndTheClipboardEditTheDocument() throws IOException {
        ListModel model = new ListModel("class A");
        run(model, area -> {
            press(area, KeyCode.END, false);
            type(area, "😀");
            press(area, KeyCode.TAB, false);
            press(area, KeyCode.ENTER, false);
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "a\r\nb\0\rc"));
            press(area, KeyCode.V, true);
            assertThat(model.calls).containsExactly("😀", "\t", "\n", "a\nb\nc");
            assertThat(model.caret).isEqualTo(Position.of(3, 1));
            assertThat(drawn(area)).containsExactly("class A😀\t", "a", "b", "c");
        });
    }

    @Test
    void anInputMethodLeavesOnlyWhatItCommits() throws IOException {
        ListModel model = new ListModel("c");
        run(model, area -> {
            press(area, KeyCode.END, false);
            List<InputMethodTextRun> accent = List.of(new InputMethodTextRun("´", InputMethodHighlight.UNSELECTED_RAW));
            area.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, accent, "", 1));
            area.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "é", 0));
            assertThat(drawn(area)).containsExactly("cé");
        });
    }

    @Test
    void backspaceTakesWholeCharactersAndCutTakesTheRest() throws IOException {
        ListModel model = new ListModel("class A😀\t\na\nb\ncé");
        run(model, area -> {
            model.component().select(Position.of(0, 10), Position.of(0, 10));
            press(area, KeyCode.BACK_SPACE, false);
            press(area, KeyCode.BACK_SPACE, false);
            press(area, KeyCode.A, true);
            press(area, KeyCode.X, true);
            assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("class A\na\nb\ncé");
            assertThat(model.text()).isEmpty();
        });
    }

    @Test
    void undoAndRedoAreLeftToTheDocument() throws IOException {
        ListModel model = new ListModel("class A");
        run(model, area -> {
            press(area, KeyCode.Z, true);
            press(area, KeyCode.Y, true);
            area.getContextMenu().getItems().getFirst().fire();
            assertThat(model.calls).containsExactly("undo", "redo", "undo");
        });
    }

    @Test
    void whatIsDrawnFollowsAnyMixOfEditsAndKeepsTheCaretInSight() throws IOException {
        ListModel model = new ListModel(
                IntStream.range(0, 600).mapToObj(i -> "class found" + i).collect(Collectors.joining("\n")));
        List<KeyCode> keys = List.of(KeyCode.ENTER, KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.PAGE_DOWN, KeyCode.END);
        Random random = new Random(1);
        run(model, area -> {
            for (int step = 0; step < 80; step++) {
                int first = random.nextInt(model.lineCount());
                Position start = Position.of(first, 0);
                Position end = Position.of(Math.min(model.lineCount() - 1, first + random.nextInt(40)), 0);
                switch (random.nextInt(5)) {
                    case 0 -> model.component().select(start, end);
                    case 1 -> {
                        model.replace(start, end, "class\n".repeat(random.nextInt(20)));
                        model.component().select(start, start);
                    }
                    case 2 -> press(area, keys.get(random.nextInt(keys.size())), false);
                    default -> type(area, "x");
                }
                List<String> drawn = drawn(area);
                int top = topLine(area);
                assertThat(drawn).as("step %d", step).isEqualTo(model.lines.subList(top, top + drawn.size()));
                assertThat(area.getCaretPosition().index()).as("step %d", step).isBetween(top, top + drawn.size() - 1);
            }
            model.component().select(Position.of(model.lineCount() - 1, 0), Position.of(model.lineCount() - 1, 0));
            model.replace(Position.of(0, 0), Position.of(model.lineCount() - 1, 0), "");
            assertThat(drawn(area)).isEqualTo(model.lines);
        });
    }

    @Test
    void aLineIsScrolledToTheTopWhereverTheCaretIs() throws IOException {
        ListModel model = new ListModel("line\n".repeat(1000));
        run(model, area -> {
            for (int line : List.of(700, 703, 0)) {
                model.component().scrollTo(line);
                assertThat(topLine(area)).isEqualTo(line);
                assertThat(model.top).isEqualTo(line);
            }
            assertThat(area.getCaretPosition().index()).isZero();
        });
    }

    @Test
    void aWrappedLineThatGrowsPushesTheNextDown() throws IOException {
        ListModel model = new ListModel("first\nsecond");
        run(model, area -> {
            double before = cells(area).getLast().getLayoutY();
            model.options = EditorOptions.DEFAULT.withWrap(true);
            model.component().restyle();
            assertThat(cells(area).getLast().getLayoutY()).isEqualTo(before);
            type(area, "word ".repeat(40));
            assertThat(cells(area).getLast().getLayoutY()).isGreaterThan(2 * before);
        });
    }

    @Test
    void aSelectionMadeOutOfSightIsShownAndAMoveKeepsThePlace() throws IOException {
        ListModel model = new ListModel("line\n".repeat(1000));
        run(model, area -> {
            Pane holder = (Pane) area.getParent();
            holder.getChildren().clear();
            model.component().select(Position.of(699, 0), Position.of(699, 2));
            model.replace(Position.of(0, 0), Position.of(0, 0), "\n");
            holder.getChildren().add(area);
            int top = topLine(area);
            assertThat(top).isBetween(685, 697);

            holder.getChildren().clear();
            holder.getChildren().add(area);
            type(area, "x");
            assertThat(topLine(area)).isEqualTo(top);
            assertThat(drawn(area).get(700 - top)).isEqualTo("xne");

            ((ScrollBar) area.queryAccessibleAttribute(AccessibleAttribute.VERTICAL_SCROLLBAR)).setValue(0);
            assertThat(topLine(area)).isZero();
            press(area, KeyCode.DELETE, false);
            assertThat(drawn(area)).contains("xe");
        });
    }

    private void run(ListModel model, Consumer<CodeArea> scenario) throws IOException {
        Pane marker = new Pane();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Element view = Ui.column(
                Ui.nativeWidget("fx", () -> marker),
                new Element.Grow(new Element.Native(TextModel.NATIVE, () -> model)));
        Product product = Product.builder("editor", "Editor")
                .configDirectory(folder)
                .view(ViewType.of("text", "Text", Region.CENTER, context -> () -> {
                    context.workbench().runLater(() -> {
                        try {
                            CodeArea area = (CodeArea) marker.getScene().lookup(".lv-editor");
                            drawn(area);
                            scenario.accept(area);
                            context.workbench().close("t");
                            done.complete(true);
                        } catch (RuntimeException | AssertionError e) {
                            done.completeExceptionally(e);
                        }
                    });
                    return view;
                }))
                .workspace(Mode.workspace()
                        .withLayout(Layout.single(Group.of("group", Tab.of("t", "text", "Text"))))
                        .withWindow(600, 400, false))
                .build();

        Workbench.screenshot(product, folder.resolve("editor.png"));

        done.orTimeout(1, TimeUnit.MINUTES).join();
        assertThat(model.component).as("the closed tab's component").isNull();
    }

    private static List<BorderPane> cells(CodeArea area) {
        area.getScene().getRoot().applyCss();
        area.getScene().getRoot().layout();
        return ((Pane) area.lookup(".content"))
                .getChildren().stream()
                        .filter(BorderPane.class::isInstance)
                        .map(BorderPane.class::cast)
                        .toList();
    }

    private static int topLine(CodeArea area) {
        return Objects.requireNonNull(EditorLine.in(cells(area).getFirst())).index;
    }

    private static List<String> drawn(CodeArea area) {
        return cells(area).stream()
                .map(cell -> ((TextFlow) cell.getCenter())
                        .getChildren().stream()
                                .map(run -> ((Text) run).getText())
                                .collect(Collectors.joining()))
                .toList();
    }

    private static void press(CodeArea area, KeyCode key, boolean control) {
        area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, control, false, false));
    }

    private static void type(CodeArea area, String text) {
        area.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, false, false, false));
    }
}
