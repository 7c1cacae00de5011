package dev.livery.benchmarks.table;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.TableModel;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A workbench whose one tab is a table. */
public final class MeasuredTable implements View {
    private static final int BARS = 124;

    private final List<Column<Integer>> columns = IntStream.range(0, Sample.COLUMNS)
            .mapToObj(column -> Column.<Integer>of("Column " + column, row -> Sample.cell(row, column)))
            .toList();
    private volatile int rows = Sample.ROWS;

    /** Takes the toolkit, a configuration folder and the first number of rows. */
    public static void main(String[] arguments) {
        MeasuredTable table = new MeasuredTable();
        table.rows = Integer.parseInt(arguments[2]);
        Layout layout = Layout.builder()
                .center(LayoutNode.Group.of("main", Tab.of("rows", "table", "Rows")))
                .build();
        Workbench.run(Product.builder("measured", Sample.TITLE)
                .toolkit(arguments[0])
                .configDirectory(Path.of(arguments[1]))
                .view(ViewType.of("table", "Table", Region.CENTER, table::open))
                .workspace(Mode.workspace().withLayout(layout).withWindow(Sample.WIDTH, Sample.HEIGHT + BARS, false))
                .build());
    }

    @Override
    public Element content() {
        return Ui.table("Rows", TableModel.<Integer>of(rows, row -> row), columns);
    }

    private View open(ViewContext context) {
        Sample.followOrders(count -> {
            rows = count;
            context.refresh();
        });
        return this;
    }
}
