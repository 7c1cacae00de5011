package dev.livery.gallery.fx;

import static dev.livery.gallery.fx.Layouts.disabled;
import static dev.livery.gallery.fx.Layouts.grow;
import static dev.livery.gallery.fx.Layouts.iconButton;
import static dev.livery.gallery.fx.Layouts.label;
import static dev.livery.gallery.fx.Layouts.named;
import static dev.livery.gallery.fx.Layouts.spacer;
import static dev.livery.gallery.fx.Layouts.styled;

import dev.livery.gallery.Glyph;
import dev.livery.gallery.Samples;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A small file manager's window, drawn inside the page. */
final class WindowsPage {
    private WindowsPage() {}

    static List<Node> sections() {
        VBox window = new VBox(titleBar("Files"), menuBar(), toolBar(), body(), statusBar());
        VBox behind = new VBox(styled(titleBar("An inactive window"), "inactive"), label("", "padded"));
        return List.of(styled(window, "window-frame"), styled(behind, "window-frame"));
    }

    private static Node titleBar(String title) {
        return styled(new HBox(label(title), spacer(), iconButton("Close", Glyph.CLOSE)), "title-bar");
    }

    private static Node menuBar() {
        Menu edit = new Menu("_Edit");
        edit.getItems().addAll(editItems());
        CheckMenuItem hidden = new CheckMenuItem("Hidden files");
        hidden.setSelected(true);
        Menu sort = new Menu("Sort by");
        ToggleGroup order = new ToggleGroup();
        for (String column : List.of("Name", "Size", "Date")) {
            RadioMenuItem item = new RadioMenuItem(column);
            item.setToggleGroup(order);
            sort.getItems().add(item);
        }
        order.selectToggle(order.getToggles().getFirst());
        Menu file = new Menu("_File", null, item("New", Glyph.PLUS, "N"), item("Open…", Glyph.FOLDER, "O"));
        return new MenuBar(file, edit, new Menu("_View", null, hidden, sort));
    }

    private static List<MenuItem> editItems() {
        MenuItem redo = item("Redo", Glyph.REDO, "Y");
        redo.setDisable(true);
        return List.of(
                item("Undo", Glyph.UNDO, "Z"),
                redo,
                new SeparatorMenuItem(),
                new MenuItem("Delete", Strokes.icon(Glyph.TRASH)));
    }

    private static MenuItem item(String text, Glyph glyph, String key) {
        MenuItem item = new MenuItem(text, Strokes.icon(glyph));
        item.setAccelerator(KeyCombination.valueOf("Shortcut+" + key));
        return item;
    }

    private static Node toolBar() {
        return new ToolBar(
                iconButton("New", Glyph.PLUS),
                iconButton("Open", Glyph.FOLDER),
                iconButton("Save", Glyph.SAVE),
                new Separator(),
                iconButton("Undo", Glyph.UNDO),
                disabled(iconButton("Redo", Glyph.REDO)),
                spacer(),
                named("Search", InputsPage.prompting("Search")));
    }

    private static Node body() {
        ListView<String> places = named("Places", new ListView<>(FXCollections.observableArrayList(Samples.FOLDERS)));
        places.getSelectionModel().select(1);
        places.setStyle("-fx-pref-width: 13em; -fx-pref-height: 15.5em;");
        Button target = styled(new Button("Right-click here for a context menu"), "flat");
        ContextMenu menu = new ContextMenu(editItems().toArray(MenuItem[]::new));
        target.setContextMenu(menu);
        target.setOnAction(_ -> menu.show(target, Side.BOTTOM, 0, 0));
        return new HBox(styled(new VBox(places), "sidebar"), grow(new StackPane(target)));
    }

    private static Node statusBar() {
        return styled(new HBox(label("4 folders"), spacer(), label("12.4 GB free")), "status-bar");
    }
}
