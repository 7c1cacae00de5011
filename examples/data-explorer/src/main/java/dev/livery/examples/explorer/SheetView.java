package dev.livery.examples.explorer;

import dev.livery.shell.MenuItem;
import dev.livery.shell.document.Document;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Span;
import dev.livery.shell.view.TableRows;
import dev.livery.shell.view.TableSelection;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tab: the table above, and the filter's form and the chart below. */
final class SheetView implements View {
    private final ViewContext context;
    private final Document<Sheet> document;
    private final TableRows<Row> rows;
    private final Chart chart;
    private final FilterForm form;
    private volatile Filter filter;
    private @Nullable Sheet charted;
    private @Nullable TableSelection<Row> selection;

    SheetView(ViewContext context, Document<Sheet> document) {
        this.context = context;
        this.document = document;
        rows = TableRows.create(context::refresh);
        form = new FilterForm(document.content().header, context::refresh);
        filter = form.filter();
        chart = new Chart(context, bar -> form.set(filter.column(), bar.value(), bar.least(), bar.below()));
    }

    @Override
    public Element content() {
        Sheet sheet = document.content();
        follow(sheet);
        Element table = Ui.table("Rows", rows, columns(sheet))
                .withPlaceholder(filter.isEmpty() ? "The file has no rows" : "No row passes the filter")
                .onSelect(now -> {
                    selection = now;
                    context.refresh();
                });
        Element bar = Ui.row(
                        form.search().grow(),
                        Ui.label(String.format("%,d of %,d rows", rows.size(), sheet.rows.size())),
                        Ui.button("Clear", form::clear).enabled(!filter.isEmpty()))
                .padded(8);
        Element details = Ui.split(
                        Ui.scroll(Ui.column(form.content()).padded(8)),
                        Ui.column(chart.content().grow()).padded(8))
                .withPosition(0.4);
        Element both = Ui.split(Ui.focused(Ui.withMenu(table, this::menu)), details)
                .vertical()
                .withPosition(0.58);
        return Ui.column(bar, Ui.column(notes(sheet)).gap(0), both.grow()).gap(0);
    }

    /** The content changes with an edit in any tab, and when another program writes the file. */
    private void follow(Sheet sheet) {
        form.follow(sheet.header);
        rows.setAll(sheet.rows);
        if (!form.filter().equals(filter)) {
            filter = form.filter();
            rows.filter(filter.isEmpty() ? null : filter);
            charted = null;
        }
        if (!sheet.equals(charted)) {
            chart.show(sheet, filter);
        }
        charted = sheet;
    }

    private List<Column<Row>> columns(Sheet sheet) {
        List<Column<Row>> columns = new ArrayList<>();
        columns.add(Column.<Row>of("Line", row -> sheet.line(row.index()))
                .withSortKey(Row::index)
                .withWidth(sheet.rows.size() < 100_000 ? 72 : 88)
                .withAlignment(Column.Alignment.END));
        for (Header.Field field : sheet.header.fields()) {
            int index = columns.size() - 1;
            columns.add(Column.<Row>of(field.name(), row -> row.cell(index))
                    .withSortKey(row -> filter.numbers().sortKey(row.cell(index)))
                    .withWidth(Math.clamp(
                            8L * Math.max(field.length(), field.name().length() + 3) + 24, 72, 320))
                    .withAlignment(field.numeric() ? Column.Alignment.END : Column.Alignment.START)
                    .withMarks(text -> Span.find(text, filter.search()))
                    .onEdit((row, text) -> document.edit(document.content().edit(row, index, text))));
        }
        return columns;
    }

    private List<MenuItem> menu() {
        List<Row> selected = selection == null ? List.of() : List.copyOf(selection.rows());
        // The table's first column is the line, which the file does not have.
        int column = selection == null ? -1 : selection.column() - 1;
        String value =
                column < 0 ? "" : current().map(row -> row.cell(column).strip()).orElse("");
        return List.of(
                MenuItem.action("Chart This Column", () -> form.set(column, "", "", ""))
                        .enabled(column >= 0),
                MenuItem.action("Show Only This Value", () -> form.set(column, value, "", ""))
                        .enabled(!value.isEmpty()),
                MenuItem.separator(),
                MenuItem.action(
                                selected.size() > 1 ? "Delete " + selected.size() + " Rows" : "Delete Row",
                                () -> document.edit(document.content().delete(selected)))
                        .enabled(!selected.isEmpty()));
    }

    /** Says where the header was found, and names the selected row if that is broken, or else the first that is. */
    private List<Element> notes(Sheet sheet) {
        List<Element> notes = new ArrayList<>();
        if (sheet.header.index() > 0) {
            String note = "The header is on line " + sheet.line(sheet.header.index()) + ". The lines above are kept.";
            notes.add(Ui.row(Ui.label(note).wrapped().grow()).padded(8).on("notice"));
        }
        if (!sheet.broken.isEmpty()) {
            Row row = current().filter(sheet.broken::contains).orElse(sheet.broken.getFirst());
            String all = sheet.broken.size() > 1 ? " In all, " + sheet.broken.size() + " rows are broken." : "";
            Element problem = Ui.label(sheet.problem(row) + all).wrapped().grow();
            notes.add(Ui.row(Ui.icon("dialog-warning"), problem, form.onlyBroken())
                    .padded(8)
                    .on("notice-warning"));
        }
        return notes;
    }

    private Optional<Row> current() {
        return selection == null ? Optional.empty() : selection.current();
    }
}
