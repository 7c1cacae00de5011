package dev.livery.theme.fx;

import static dev.livery.theme.fx.Specimen.focused;
import static dev.livery.theme.fx.Specimen.show;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBoxTreeItem;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.controlsfx.control.BreadCrumbBar;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.CheckTreeView;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.controlsfx.control.HiddenSidesPane;
import org.controlsfx.control.HyperlinkLabel;
import org.controlsfx.control.InfoOverlay;
import org.controlsfx.control.ListActionView;
import org.controlsfx.control.ListSelectionView;
import org.controlsfx.control.MaskerPane;
import org.controlsfx.control.MasterDetailPane;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.Notifications;
import org.controlsfx.control.PlusMinusSlider;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.PrefixSelectionChoiceBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.control.RangeSlider;
import org.controlsfx.control.Rating;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.SegmentedBar;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.SnapshotView;
import org.controlsfx.control.StatusBar;
import org.controlsfx.control.TaskProgressView;
import org.controlsfx.control.ToggleSwitch;
import org.controlsfx.control.WorldMapView;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.controlsfx.control.table.TableFilter;
import org.controlsfx.control.table.TableRowExpanderColumn;
import org.controlsfx.control.tableview2.FilteredTableColumn;
import org.controlsfx.control.tableview2.FilteredTableView;
import org.controlsfx.control.tableview2.filter.filtereditor.SouthFilter;
import org.controlsfx.control.tableview2.filter.popupfilter.PopupStringFilter;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.controlsfx.dialog.CommandLinksDialog;
import org.controlsfx.dialog.CommandLinksDialog.CommandLinksButtonType;
import org.controlsfx.dialog.ExceptionDialog;
import org.controlsfx.dialog.FontSelectorDialog;
import org.controlsfx.dialog.LoginDialog;
import org.controlsfx.dialog.WizardPane;
import org.controlsfx.glyphfont.FontAwesome;
import org.controlsfx.glyphfont.Glyph;
import org.controlsfx.property.BeanPropertyUtils;
import org.controlsfx.tools.Borders;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.decoration.GraphicValidationDecoration;

/** The controls of ControlsFX's sampler. */
final class ControlsFxSpecimens {
    private ControlsFxSpecimens() {}

    static Stream<Specimen> all() {
        return Stream.of(
                Specimen.of("buttons", ControlsFxSpecimens::buttons, "Switch on", "Dark one", "Crumb", "Used", "link"),
                Specimen.of("fields", ControlsFxSpecimens::fields, "Prompt", "Secret", "Apple", "Status"),
                Specimen.of("lists", ControlsFxSpecimens::lists, "Root", "Available", "Cell 1"),
                Specimen.of("panes", ControlsFxSpecimens::panes, "Overlay", "Master", "Copying", "Please Wait..."),
                Specimen.of("property-sheet", ControlsFxSpecimens::propertySheet, "Search", "title"),
                Specimen.of("notification-pane", ControlsFxSpecimens::notificationPanes, "Plain bar", "Dark bar"),
                Specimen.of("notifications", ControlsFxSpecimens::notifications, "Plain note", "Dark note", "Heading"),
                Specimen.of("pop-over", ControlsFxSpecimens::popOver, "Heading", "Inside"),
                Specimen.of("completion", ControlsFxSpecimens::completion, "Apricot"),
                Specimen.of("search", ControlsFxSpecimens::search, "Search..."),
                Specimen.of("validation", ControlsFxSpecimens::validation, "Error", "Warning", "Info"),
                Specimen.of("spreadsheet", ControlsFxSpecimens::spreadsheet, "B", "3", "R1C1"),
                Specimen.of("table-view2", ControlsFxSpecimens::tableView2, "Fruit", "2", "Apple", "contains"),
                Specimen.of("table-filter", ControlsFxSpecimens::tableFilter, "Apple", "APPLY"),
                Specimen.of("dialogs", ControlsFxSpecimens::dialogs, "Longer text", "User Name", "Broken", "Step"));
    }

    static ObservableList<String> fruit() {
        return FXCollections.observableArrayList("Apple", "Apricot", "Banana");
    }

    static Action glyphAction(String text) {
        Action action = new Action(text);
        action.setGraphic(new Glyph("FontAwesome", FontAwesome.Glyph.STAR));
        return action;
    }

    private static void buttons(Stage stage) {
        ToggleSwitch on = new ToggleSwitch("Switch on");
        on.setSelected(true);
        ToggleSwitch disabled = new ToggleSwitch("Disabled");
        disabled.setDisable(true);
        SegmentedButton plain = new SegmentedButton(new ToggleButton("One"), new ToggleButton("Two"));
        SegmentedButton dark =
                new SegmentedButton(new ToggleButton("Dark one"), new ToggleButton("Two"), new ToggleButton("Three"));
        dark.getStyleClass().add(SegmentedButton.STYLE_CLASS_DARK);
        plain.getButtons().get(0).setSelected(true);
        dark.getButtons().get(0).setSelected(true);
        RangeSlider range = new RangeSlider(0, 100, 20, 70);
        range.setShowTickMarks(true);
        range.setShowTickLabels(true);
        SegmentedBar<SegmentedBar.Segment> bar = new SegmentedBar<>();
        bar.setOrientation(Orientation.HORIZONTAL);
        bar.getSegments().addAll(List.of(new SegmentedBar.Segment(3, "Used"), new SegmentedBar.Segment(2, "Free")));
        Action off = glyphAction("Disabled");
        off.setDisabled(true);
        show(
                stage,
                new HBox(12, on, new ToggleSwitch("Off"), disabled),
                new HBox(12, plain, dark),
                new BreadCrumbBar<>(BreadCrumbBar.buildTreeModel("Bread", "Crumb", "Bar")),
                ActionUtils.createToolBar(List.of(glyphAction("Action"), off), ActionUtils.ActionTextBehavior.SHOW),
                new HBox(12, new Rating(5, 3), new Glyph("FontAwesome", FontAwesome.Glyph.HOME)),
                range,
                new PlusMinusSlider(),
                bar,
                new HyperlinkLabel("Text with a [link] in it"));
    }

    private static void fields(Stage stage) {
        TextField prompting = TextFields.createClearableTextField();
        prompting.setPromptText("Prompt");
        TextField filled = TextFields.createClearableTextField();
        filled.setText("Filled");
        TextField password = TextFields.createClearablePasswordField();
        password.setPromptText("Secret");
        CustomTextField sided = new CustomTextField();
        sided.setLeft(new Glyph("FontAwesome", FontAwesome.Glyph.SEARCH));
        sided.setText("Focused");
        CheckComboBox<String> checks = new CheckComboBox<>(fruit());
        checks.getCheckModel().check(0);
        SearchableComboBox<String> searchable = new SearchableComboBox<>(fruit());
        searchable.setValue("Banana");
        PrefixSelectionChoiceBox<String> prefixed = new PrefixSelectionChoiceBox<>();
        prefixed.setItems(fruit());
        prefixed.setValue("Apricot");
        StatusBar status = new StatusBar();
        status.setText("Status");
        status.setProgress(0.4);
        status.getRightItems().add(new Button("Button"));
        show(
                stage,
                new HBox(8, prompting, filled),
                new HBox(8, password, focused(sided)),
                new HBox(8, checks, searchable, prefixed),
                Borders.wrap(new Label("Framed")).lineBorder().title("Border").buildAll(),
                status);
    }

    private static void lists(Stage stage) {
        CheckListView<String> checks = new CheckListView<>(fruit());
        checks.getCheckModel().check(1);
        checks.getSelectionModel().select(1);
        CheckBoxTreeItem<String> root = new CheckBoxTreeItem<>("Root");
        root.getChildren().add(new CheckBoxTreeItem<>("Leaf"));
        root.setExpanded(true);
        ListSelectionView<String> selection = new ListSelectionView<>();
        selection.setSourceItems(fruit());
        ListActionView<String> actions = new ListActionView<>();
        actions.getItems().addAll(fruit());
        actions.getActions().add(glyphAction(""));
        GridView<Integer> grid = new GridView<>(FXCollections.observableArrayList(1, 2));
        grid.setPrefWidth(220);
        grid.setCellFactory(view -> new GridCell<>() {
            @Override
            protected void updateItem(Integer item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty ? null : "Cell " + item);
            }
        });
        show(
                stage,
                new HBox(8, high(checks, 110), high(new CheckTreeView<>(root), 110)),
                high(selection, 210),
                new HBox(8, high(actions, 110), high(grid, 110)));
    }

    private static void panes(Stage stage) {
        TaskProgressView<Task<Void>> tasks = new TaskProgressView<>();
        tasks.getTasks().add(new Task<>() {
            {
                updateTitle("Copying");
                updateMessage("4 of 10 files");
                updateProgress(4, 10);
            }

            @Override
            protected Void call() {
                return null;
            }
        });
        MaskerPane masker = new MaskerPane();
        masker.setProgress(0.4);
        masker.setPrefWidth(230);
        HiddenSidesPane sides = new HiddenSidesPane(new Label("Between sides"), null, null, null, null);
        WorldMapView map = new WorldMapView();
        map.setPrefWidth(210);
        InfoOverlay overlay = new InfoOverlay(new Rectangle(200, 70, Color.ORANGE), "Overlay");
        overlay.setShowOnHover(false);
        MasterDetailPane split = new MasterDetailPane(Side.RIGHT, true);
        split.setPrefWidth(230);
        show(
                stage,
                new HBox(8, overlay, high(split, 70)),
                high(tasks, 90),
                new HBox(8, high(masker, 150), high(map, 150)),
                new HBox(8, sides, new SnapshotView(new Label("Snapshot"))));
    }

    private static void propertySheet(Stage stage) {
        PropertySheet sheet = new PropertySheet(BeanPropertyUtils.getProperties(
                stage, property -> List.of("title", "resizable", "minWidth").contains(property.getName())));
        sheet.setMode(PropertySheet.Mode.CATEGORY);
        show(stage, high(sheet, 240));
    }

    private static void notificationPanes(Stage stage) {
        NotificationPane plain = high(new NotificationPane(new Region()), 70);
        NotificationPane dark = high(new NotificationPane(new Region()), 70);
        dark.getStyleClass().add(NotificationPane.STYLE_CLASS_DARK);
        show(stage, plain, dark);
        plain.show("Plain bar", null, new Action("Sync"));
        dark.show("Dark bar");
    }

    private static void notifications(Stage stage) {
        NotificationPane bar = high(new NotificationPane(new Region()), 60);
        show(stage, bar);
        bar.show("In the owner");
        note(stage, "Plain note")
                .position(Pos.TOP_LEFT)
                .action(new Action("Open"))
                .showInformation();
        note(stage, "Dark note").position(Pos.BOTTOM_RIGHT).darkStyle().show();
    }

    static Notifications note(Stage owner, String text) {
        return Notifications.create().owner(owner).title("Heading").text(text).hideAfter(Duration.INDEFINITE);
    }

    private static void popOver(Stage stage) {
        Button owner = new Button("Owner");
        show(stage, owner);
        openPopOver(owner);
    }

    static PopOver openPopOver(Node owner) {
        VBox content = new VBox(8, new Label("Inside"), new Button("Button"));
        content.setPadding(new Insets(12, 40, 12, 40));
        PopOver popOver = new PopOver(content);
        popOver.setTitle("Heading");
        popOver.setHeaderAlwaysVisible(true);
        popOver.setAnimated(false);
        popOver.setAutoHide(false);
        popOver.show(owner);
        return popOver;
    }

    private static void completion(Stage stage) {
        TextField field = new TextField();
        show(stage, field);
        TextFields.bindAutoCompletion(field, fruit()).setUserInput("Ap");
    }

    private static void search(Stage stage) {
        SearchableComboBox<String> box = new SearchableComboBox<>(fruit());
        show(stage, box);
        box.show();
    }

    private static void validation(Stage stage) {
        TextField field = new TextField("Value");
        field.setFocusTraversable(false);
        show(stage, field);
        new GraphicValidationDecoration() {
            void showMessages() {
                createTooltip(ValidationMessage.error(field, "Error")).show(stage);
                createTooltip(ValidationMessage.warning(field, "Warning")).show(stage);
                createTooltip(ValidationMessage.info(field, "Info")).show(stage);
            }
        }.showMessages();
    }

    private static void spreadsheet(Stage stage) {
        GridBase grid = new GridBase(5, 4);
        for (int row = 0; row < 5; row++) {
            ObservableList<SpreadsheetCell> cells = FXCollections.observableArrayList();
            for (int column = 0; column < 4; column++) {
                cells.add(SpreadsheetCellType.STRING.createCell(row, column, 1, 1, "R" + row + "C" + column));
            }
            grid.getRows().add(cells);
        }
        grid.getRows().get(2).get(2).setStyle("-fx-background-color: powderblue");
        grid.getRows().get(3).get(2).setStyle("-fx-background-color: navy");
        SpreadsheetView view = new SpreadsheetView(grid);
        view.getFixedRows().add(0);
        view.getColumns().get(0).setFixed(true);
        view.getColumns().forEach(column -> column.setPrefWidth(90));
        show(stage, high(view, 180));
        view.getSelectionModel().select(1, view.getColumns().get(1));
        focused(view.lookup(".table-view"));
    }

    private static void tableView2(Stage stage) {
        FilteredTableColumn<String, String> fixed = named(new FilteredTableColumn<>("Fruit"));
        FilteredTableColumn<String, String> other = named(new FilteredTableColumn<>("Again"));
        other.setSouthNode(new SouthFilter<>(other, String.class));
        other.setPrefWidth(180);
        FilteredTableView<String> table = new FilteredTableView<>(fruit());
        table.getColumns().addAll(List.of(fixed, other));
        table.setRowHeaderVisible(true);
        table.getFixedColumns().add(fixed);
        PopupStringFilter<String, String> filter = new PopupStringFilter<>(fixed);
        filter.setAutoHide(false);
        fixed.setOnFilterAction(event -> filter.showPopup());
        show(stage, high(table, 200));
        table.getSelectionModel().select(1);
        filter.show(stage);
    }

    private static void tableFilter(Stage stage) {
        TableColumn<String, String> column = named(new TableColumn<>("Fruit"));
        TableView<String> table = new TableView<>(fruit());
        table.getColumns().addAll(List.of(new TableRowExpanderColumn<>(row -> new Label("More")), column));
        TableFilter<String> filter = TableFilter.forTableView(table).apply();
        show(stage, high(table, 150));
        column.getContextMenu().setAutoHide(false);
        column.getContextMenu().show(stage);
        filter.getColumnFilter(column).orElseThrow().getFilterValues().forEach(value -> {
            value.getInScopeProperty().set(false);
            value.getInScopeProperty().set(!value.toString().equals("Banana"));
        });
    }

    private static void dialogs(Stage stage) {
        WizardPane step = new WizardPane();
        step.setHeaderText("Step");
        Dialog<Void> wizard = new Dialog<>();
        wizard.setDialogPane(step);
        ExceptionDialog exception = new ExceptionDialog(new IllegalStateException("Broken"));
        for (Dialog<?> dialog : List.<Dialog<?>>of(
                new CommandLinksDialog(
                        new CommandLinksButtonType("Default link", "Longer text", true),
                        new CommandLinksButtonType("Other link", "More text", false)),
                new LoginDialog(null, login -> null),
                new FontSelectorDialog(Font.getDefault()),
                exception,
                wizard)) {
            dialog.initModality(Modality.NONE);
            dialog.show();
        }
    }

    private static <C extends TableColumn<String, String>> C named(C column) {
        column.setCellValueFactory(cell -> new SimpleStringProperty(cell.getValue()));
        column.setPrefWidth(110);
        return column;
    }

    private static <C extends Control> C high(C control, double height) {
        control.setPrefHeight(height);
        return control;
    }
}
