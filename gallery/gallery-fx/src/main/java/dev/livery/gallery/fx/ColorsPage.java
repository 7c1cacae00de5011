package dev.livery.gallery.fx;

import static dev.livery.gallery.fx.Layouts.grow;
import static dev.livery.gallery.fx.Layouts.high;
import static dev.livery.gallery.fx.Layouts.label;
import static dev.livery.gallery.fx.Layouts.line;
import static dev.livery.gallery.fx.Layouts.named;
import static dev.livery.gallery.fx.Layouts.paragraph;
import static dev.livery.gallery.fx.Layouts.styled;

import dev.livery.gallery.ColorRow;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The colour inspector. */
final class ColorsPage {
    private final TextField search = named("Search", InputsPage.prompting("Search keys, colours and origins"));
    private final TableView<ColorRow> table = named("Colours", new TableView<>());
    private final VBox details = styled(new VBox(), "card", "section");
    private List<ColorRow> rows = List.of();

    private ColorsPage() {
        TableColumn<ColorRow, Rgba> color = DataPage.column("Colour", ColorRow::color);
        color.setCellFactory(_ -> new SwatchCell());
        color.setComparator(Comparator.comparing(Rgba::toString));
        addColumn(DataPage.column("Key", ColorRow::key), 330);
        addColumn(color, 150);
        addColumn(DataPage.column("Origin", ColorRow::origin), 440);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(label("No colour matches"));
        table.getSelectionModel().selectedItemProperty().subscribe(this::describe);
        details.managedProperty().bind(details.visibleProperty());
        search.textProperty().subscribe(this::filter);
    }

    static List<Node> sections(ObservableValue<ResolvedTheme> theme) {
        ColorsPage page = new ColorsPage();
        theme.subscribe(applied -> {
            page.rows = ColorRow.allOf(applied);
            page.filter();
        });
        return List.of(page.search, grow(high(200, page.table)), page.details);
    }

    private void addColumn(TableColumn<ColorRow, ?> column, double width) {
        column.setPrefWidth(width);
        table.getColumns().add(column);
    }

    /** Keeps the selected key selected, also under another theme. */
    private void filter() {
        ColorRow selected = table.getSelectionModel().getSelectedItem();
        table.getItems()
                .setAll(rows.stream()
                        .filter(row -> row.matches(search.getText()))
                        .toList());
        table.sort();
        table.getItems().stream()
                .filter(row -> selected != null && row.key().equals(selected.key()))
                .findFirst()
                .ifPresentOrElse(table.getSelectionModel()::select, table.getSelectionModel()::selectFirst);
    }

    private void describe(@Nullable ColorRow row) {
        details.setVisible(row != null);
        if (row != null) {
            details.getChildren()
                    .setAll(
                            line(
                                    swatch(row.color(), 22),
                                    label(row.key(), "section-heading"),
                                    label(row.meaning(), "muted")),
                            paragraph(row.chain()));
        }
    }

    private static Node swatch(Rgba color, double size) {
        Rectangle square = styled(new Rectangle(size, size, Layouts.color(color)), "swatch");
        square.setArcWidth(8);
        square.setArcHeight(8);
        return square;
    }

    private static final class SwatchCell extends TableCell<ColorRow, Rgba> {
        @Override
        protected void updateItem(@Nullable Rgba color, boolean empty) {
            super.updateItem(color, empty);
            setText(color == null ? null : color.toString());
            setGraphic(color == null ? null : swatch(color, 16));
        }
    }
}
