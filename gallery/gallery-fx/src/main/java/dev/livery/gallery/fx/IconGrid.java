package dev.livery.gallery.fx;

import dev.livery.gallery.IconCatalog;
import dev.livery.gallery.IconEntry;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.fx.FxIcon;
import dev.livery.theme.spi.IconRole;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Tiles of icons. As a table it makes nodes only for the rows in sight, and the arrow keys move through it. */
final class IconGrid {
    private static final int TILE_WIDTH_IN_EM = 9;
    private static final int ICON_SIZE = 32;

    private final TableView<List<IconEntry>> table = Layouts.styled(new TableView<>(), "icon-grid");
    private final ObjectProperty<@Nullable IconEntry> selected = new SimpleObjectProperty<>();
    private final ObservableValue<Double> iconSize;
    private IconCatalog shown = IconCatalog.ROLES;

    IconGrid(ObservableValue<ResolvedTheme> theme) {
        iconSize = theme.map(applied -> ICON_SIZE * applied.zoom());
        table.setAccessibleText("Icons");
        table.setPlaceholder(Layouts.label("No icon matches"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().getSelectedCells().subscribe(this::noteSelection);
        Runnable fit = () -> {
            double tile = TILE_WIDTH_IN_EM * theme.getValue().defaults().font().sizePx();
            setColumnCount(Math.max(1, (int) (table.getWidth() / tile)));
        };
        table.widthProperty().subscribe(fit);
        theme.subscribe(fit);
        fit.run();
    }

    static FxIcon iconOf(IconEntry entry) {
        IconRole role = entry.role();
        return role == null ? FxIcon.named(entry.name()) : FxIcon.of(role);
    }

    Region node() {
        return table;
    }

    ObservableValue<@Nullable IconEntry> selected() {
        return selected;
    }

    /** Keeps the selected icon selected if it is still listed. */
    void show(IconCatalog catalog) {
        int index = Math.max(0, catalog.entries().indexOf(selected.get()));
        int columns = table.getColumns().size();
        shown = catalog;
        table.getItems().setAll(catalog.rows(columns));
        table.getSelectionModel()
                .clearAndSelect(index / columns, table.getColumns().get(index % columns));
        table.scrollTo(index / columns);
        selected.set(catalog.entries().isEmpty() ? null : catalog.entries().get(index));
    }

    private void setColumnCount(int count) {
        if (count != table.getColumns().size()) {
            table.getColumns()
                    .setAll(IntStream.range(0, count).mapToObj(this::column).toList());
            show(shown);
        }
    }

    private void noteSelection() {
        for (TablePosition<?, ?> cell : table.getSelectionModel().getSelectedCells()) {
            int index = cell.getRow() * table.getColumns().size() + cell.getColumn();
            if (cell.getRow() >= 0
                    && cell.getColumn() >= 0
                    && index < shown.entries().size()) {
                selected.set(shown.entries().get(index));
            }
        }
    }

    private TableColumn<List<IconEntry>, IconEntry> column(int index) {
        TableColumn<List<IconEntry>, IconEntry> column = new TableColumn<>();
        // With the default width, the table would measure the column by drawing its first thirty icons.
        column.setPrefWidth(100);
        column.setCellValueFactory(row -> index < row.getValue().size()
                ? new ReadOnlyObjectWrapper<>(row.getValue().get(index))
                : null);
        column.setCellFactory(_ -> new Tile());
        return column;
    }

    private final class Tile extends TableCell<List<IconEntry>, IconEntry> {
        @Override
        protected void updateItem(@Nullable IconEntry entry, boolean empty) {
            boolean same = Objects.equals(entry, getItem());
            super.updateItem(entry, empty);
            if (!same) {
                setText(entry == null ? null : entry.name());
                setGraphic(entry == null ? null : sized(iconOf(entry)));
            }
        }

        private FxIcon sized(FxIcon icon) {
            icon.sizeProperty().bind(iconSize);
            return icon;
        }
    }
}
