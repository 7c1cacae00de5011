package dev.livery.theme.fx;

import static dev.livery.theme.fx.Fx.color;
import static dev.livery.theme.fx.Fx.fill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeKey;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.CssParser;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Pagination;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Fx.class)
@Tag("display")
class ControlsTest {
    private static final ResolvedTheme BREEZE = Theme.preset("kde-breeze").resolve(ColorMode.DARK);

    static Stream<ResolvedTheme> everyPreset() {
        return Theme.presetNames().stream()
                .flatMap(name -> Stream.of(ColorMode.values()).map(Theme.preset(name)::resolve));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("everyPreset")
    void controlsShowTheTheme(ResolvedTheme theme) {
        Fx.run(() -> {
            CssParser.errorsProperty().clear();
            Button button = new Button("Button");
            TextField field = new TextField("Field");
            CheckBox box = new CheckBox("Box");
            box.setSelected(true);
            ProgressBar bar = new ProgressBar(0.5);
            Scene scene = Fx.themed(theme, button, field, box, bar);

            assertThat(CssParser.errorsProperty()).isEmpty();
            assertThat(fill(scene.getRoot())).isEqualTo(color(theme.window().backgroundColor()));
            assertThat(fill(button)).isEqualTo(color(theme.button().backgroundColor()));
            assertThat(button.getTextFill())
                    .isEqualTo(color(theme.button().font().color()));
            assertThat(button.getFont().getSize())
                    .isCloseTo(theme.button().font().sizePx(), within(0.01));
            assertThat(button.getHeight()).isGreaterThanOrEqualTo(theme.button().minHeightPx());
            assertThat(button.getPadding().getLeft())
                    .isEqualTo(theme.button().border().paddingHorizontalPx());
            assertThat(button.getBackground().getFills().get(0).getRadii().getTopLeftHorizontalRadius())
                    .isEqualTo(theme.button().border().cornerRadiusPx());
            assertThat(fill(field)).isEqualTo(color(theme.input().backgroundColor()));
            assertThat(fill(box.lookup(".box")))
                    .isEqualTo(color(theme.checkbox().checkedBackground()));
            assertThat(fill(bar.lookup(".bar")))
                    .isEqualTo(color(theme.progressBar().fillColor()));
        });
    }

    @ParameterizedTest
    @CsvSource({"hover, hover_background", "armed, active_background", "disabled, disabled_background"})
    void aButtonTakesEachStateFromTheTheme(String state, String key) {
        Fx.run(() -> {
            Button button = new Button("Button");
            Fx.themed(BREEZE, button);
            button.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), true);

            Rgba expected = (Rgba) BREEZE.get(ThemeKey.find("button." + key).orElseThrow());
            assertThat(fill(button))
                    .isEqualTo(color(expected))
                    .isNotEqualTo(color(BREEZE.button().backgroundColor()));
        });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("everyPreset")
    void focusDrawsTheRingAndMovesNothing(ResolvedTheme theme) {
        Fx.run(() -> {
            Button button = new Button("Button");
            TextField field = new TextField();
            Scene scene = Fx.themed(theme, button, field);
            List<Insets> before = List.of(button.getInsets(), field.getInsets());
            button.pseudoClassStateChanged(PseudoClass.getPseudoClass("focus-visible"), true);
            field.pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), true);
            scene.getRoot().applyCss();

            assertThat(button.getBorder().getStrokes().get(1).getTopStroke())
                    .isEqualTo(color(theme.defaults().focusRingColor()));
            assertThat(List.of(button.getInsets(), field.getInsets())).isEqualTo(before);
        });
    }

    @Test
    void noStandardControlShowsAGradient() {
        Fx.run(() -> {
            Scene modena = new Scene(new VBox(standardControls()));
            modena.snapshot(null);

            assertThat(withGradients(modena)).isNotEmpty();
            assertThat(withGradients(Fx.themed(BREEZE, standardControls()))).isEmpty();
        });
    }

    @Test
    void aSelectedRowIsPaleUntilItsListHasTheFocus() {
        Fx.run(() -> {
            ListView<String> list = new ListView<>(FXCollections.observableArrayList("Row"));
            list.setFocusTraversable(false);
            list.getSelectionModel().select(0);
            Scene scene = Fx.themed(BREEZE, list);
            scene.snapshot(null);
            Node row = list.lookup(".list-cell:selected");
            assertThat(fill(row)).isEqualTo(color(BREEZE.defaults().selectionInactiveBackground()));

            list.pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), true);
            scene.getRoot().applyCss();
            assertThat(fill(row)).isEqualTo(color(BREEZE.list().selectionBackground()));
        });
    }

    @Test
    void aColourPickersSampleGrowsWithTheZoom() {
        Fx.run(() -> {
            ColorPicker picker = new ColorPicker();
            Fx.themed(Theme.preset("kde-breeze").resolve(ColorMode.LIGHT, 192), picker);

            assertThat(picker.lookup(".picker-color-rect").getLayoutBounds().getWidth())
                    .isBetween(24.0, 26.0);
        });
    }

    @Test
    void aSliderIsFilledUpToItsThumb() {
        Fx.run(() -> {
            Slider slider = new Slider(0, 100, 50);
            Image picture = Fx.themed(BREEZE, slider).snapshot(null);
            int y = (int) slider.getHeight() / 2;
            int quarter = (int) slider.getWidth() / 4;

            assertThat(picture.getPixelReader().getColor(quarter, y))
                    .isEqualTo(color(BREEZE.slider().fillColor()));
            assertThat(picture.getPixelReader().getColor(3 * quarter, y))
                    .isEqualTo(color(BREEZE.slider().trackColor()));
        });
    }

    @ParameterizedTest
    @CsvSource({"primary_left, true", "primary_right, false"})
    void aDialogOrdersAndSpacesItsButtonsAsTheThemeSays(String order, boolean okFirst) {
        Theme overlay = Theme.parse("[light.dialog]\nbutton_gap_px = 23\nbutton_order = '" + order + "'", "overlay");
        ResolvedTheme theme = Theme.preset("nord").merge(overlay).resolve(ColorMode.LIGHT);
        Fx.run(() -> {
            DialogPane pane = new DialogPane();
            pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
            Fx.themed(theme, pane);
            Node ok = pane.lookupButton(ButtonType.OK);
            double step = pane.lookupButton(ButtonType.CANCEL).getLayoutX() - ok.getLayoutX();

            assertThat(step)
                    .isEqualTo((okFirst ? 1 : -1) * (ok.getLayoutBounds().getWidth() + 23));
        });
    }

    private static Node[] standardControls() {
        TableView<String> table = new TableView<>(FXCollections.observableArrayList("Row"));
        table.getColumns().add(new TableColumn<>("Column"));
        TreeTableView<String> treeTable = new TreeTableView<>(new TreeItem<>("Row"));
        treeTable.getColumns().add(new TreeTableColumn<>("Column"));
        return new Node[] {
            new Button(),
            new ToggleButton(),
            new CheckBox(),
            new RadioButton(),
            new MenuButton(),
            new SplitMenuButton(),
            new TextField(),
            new TextArea(),
            new Spinner<Integer>(0, 9, 1),
            new ComboBox<>(),
            new ChoiceBox<>(),
            new DatePicker(),
            new ColorPicker(),
            new Slider(),
            new ProgressBar(0.5),
            new ProgressIndicator(0.5),
            new ScrollBar(),
            new ScrollPane(new Label()),
            new ListView<>(),
            table,
            new TreeView<>(new TreeItem<>("Row")),
            treeTable,
            new TabPane(new Tab("Tab")),
            new Pagination(3),
            new Accordion(new TitledPane()),
            new SplitPane(new Label(), new Label()),
            new ToolBar(new Button()),
            new MenuBar(new Menu("Menu")),
            new DialogPane(),
            new Hyperlink(),
            new Separator()
        };
    }

    private static List<Node> withGradients(Scene scene) {
        return scene.getRoot().lookupAll("*").stream()
                .filter(node -> node instanceof Region region
                        && region.getBackground() != null
                        && region.getBackground().getFills().stream()
                                .anyMatch(fill -> !(fill.getFill() instanceof Color)))
                .toList();
    }
}
