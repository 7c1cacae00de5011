package dev.livery.theme.fx;

import static dev.livery.theme.fx.Specimen.focused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ResolvedTheme;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Fx.class)
@Tag("display")
class SelectedRowTest {
    private static Map<String, ResolvedTheme> desktops;

    @BeforeAll
    static void readDesktops() {
        desktops = Desktops.byName();
    }

    /** Where the desktop's own selected text has less than 3:1, as Breeze's has, that is the measure. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void controlsShowInASelectedRow(boolean focused) {
        ChangingSource source = new ChangingSource(Desktops.LIGHT);
        Scene scene = Fx.call(() -> new Scene(new VBox(6, views(focused)), 720, 380));
        Fx.closedAfterTest(Fx.call(() -> FxTheme.apply(scene, source)));
        List<String> faults = new ArrayList<>();
        desktops.forEach((desktop, theme) -> {
            source.set(theme);
            double stated = DrawnText.contrast(
                    theme.list().selectionTextColor().argb(),
                    theme.list().selectionBackground().argb());
            double least = focused && stated < 3.3 ? stated * 0.9 : 3;
            Fx.run(() -> {
                BufferedImage picture = DrawnText.picture(scene);
                List<DrawnText> texts = DrawnText.in(scene);
                Pictures.keep(scene, "rows-" + focused + "-" + desktop);
                assertThat(texts)
                        .filteredOn(text -> text.node().getText().equals("Link"))
                        .hasSize(5);
                texts.stream()
                        .filter(text -> text.contrast() < least)
                        .forEach(text -> faults.add(desktop + ": " + text));
                for (String part : List.of(".bar", ".fill", ".box", ".progress")) {
                    for (Node node : scene.getRoot().lookupAll(".sheet " + part)) {
                        double contrast = contrastWithRow(node, picture);
                        if (contrast < Math.min(least, 2.5)) {
                            faults.add(desktop + ": " + part + " is " + contrast);
                        }
                    }
                }
            });
        });
        assertThat(faults).isEmpty();
    }

    /** Returns the best contrast in the top half of a part, with the row beside its control. */
    private static double contrastWithRow(Node part, BufferedImage picture) {
        Node control = part;
        while (!(control instanceof Control)) {
            control = control.getParent();
        }
        Bounds beside = control.localToScene(control.getLayoutBounds());
        int row = picture.getRGB((int) beside.getMinX() - 4, (int) beside.getCenterY());
        Bounds box = part.localToScene(part.getBoundsInLocal());
        double best = 1;
        for (int y = (int) box.getMinY(); y < box.getCenterY(); y++) {
            best = Math.max(best, DrawnText.contrast(picture.getRGB((int) box.getCenterX() + 2, y), row));
        }
        return best;
    }

    private static Node[] views(boolean focused) {
        ListView<Node> list = list();
        TreeView<Node> tree = new TreeView<>(new TreeItem<>(controls()));
        tree.getSelectionModel().select(0);

        TableColumn<Node, Node> column = new TableColumn<>("Table");
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setPrefWidth(690);
        TableView<Node> table = new TableView<>(FXCollections.observableArrayList(controls()));
        table.getColumns().add(column);
        table.getSelectionModel().select(0);

        TreeTableColumn<Node, Node> treeColumn = new TreeTableColumn<>("Cell of a tree table");
        treeColumn.setCellValueFactory(cell -> cell.getValue().valueProperty());
        treeColumn.setPrefWidth(690);
        TreeTableView<Node> treeTable = new TreeTableView<>(new TreeItem<>(controls()));
        treeTable.getColumns().add(treeColumn);
        treeTable.getSelectionModel().setCellSelectionEnabled(true);
        treeTable.getSelectionModel().select(0, treeColumn);

        VBox sidebar = new VBox(list());
        sidebar.getStyleClass().add("sidebar");
        for (Control view : List.of(list, tree, table, treeTable)) {
            view.setPrefHeight(view instanceof TableView || view instanceof TreeTableView ? 92 : 56);
            view.setFocusTraversable(false);
            if (focused) {
                focused(view);
            }
        }
        sidebar.setPrefHeight(64);
        return new Node[] {list, tree, table, treeTable, sidebar};
    }

    private static ListView<Node> list() {
        ListView<Node> list = new ListView<>(FXCollections.observableArrayList(controls()));
        list.getSelectionModel().select(0);
        return list;
    }

    private static Node controls() {
        CheckBox box = new CheckBox("Box");
        box.setSelected(true);
        Slider slider = new Slider(0, 1, 0.6);
        slider.setPrefWidth(80);
        ProgressIndicator indicator = new ProgressIndicator(0.75);
        indicator.setPrefSize(30, 36);
        HBox row = new HBox(
                10,
                new Label("Text"),
                new Hyperlink("Link"),
                new ProgressBar(0.5),
                indicator,
                slider,
                box,
                styled(new Label("Muted"), "muted"),
                styled(new Label("Failed"), "danger"),
                styled(new Button("Flat"), "flat"));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Node styled(Node node, String styleClass) {
        node.getStyleClass().add(styleClass);
        return node;
    }
}
