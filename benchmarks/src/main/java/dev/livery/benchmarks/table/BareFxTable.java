package dev.livery.benchmarks.table;

import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableListBase;
import javafx.scene.Scene;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Stage;

/** JavaFX's table view over a lazy list, with rows of a fixed height and nothing of Livery's. */
public final class BareFxTable {
    private BareFxTable() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            TableView<Integer> table = new TableView<>(new ObservableListBase<>() {
                @Override
                public Integer get(int index) {
                    return index;
                }

                @Override
                public int size() {
                    return Sample.ROWS;
                }
            });
            table.setFixedCellSize(Sample.ROW_HEIGHT);
            for (int i = 0; i < Sample.COLUMNS; i++) {
                int index = i;
                TableColumn<Integer, String> column = new TableColumn<>("Column " + i);
                column.setPrefWidth(Sample.COLUMN_WIDTH);
                column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(Sample.cell(cell.getValue(), index)));
                table.getColumns().add(column);
            }
            Stage stage = new Stage();
            stage.setTitle(Sample.BARE_TITLE);
            stage.setScene(new Scene(table, Sample.WIDTH, Sample.HEIGHT));
            stage.show();
            Sample.followOrders(_ -> {});
        });
    }
}
