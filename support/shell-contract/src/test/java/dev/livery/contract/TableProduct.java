package dev.livery.contract;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import dev.livery.shell.view.TableElement;
import dev.livery.shell.view.TableModel;
import dev.livery.shell.view.TableRows;
import dev.livery.shell.view.TableSelection;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One view with a table or a list, and labels that say what it has been told. A line of its input is {@code show SCENE
 * TOKEN}, {@code filter TEXT} or {@code reverse}.
 */
final class TableProduct implements View {
    static final String TITLE = "Tables";

    private static TableProduct view;

    private final ViewContext context;
    private String scene = "empty";
    private String token = "";
    private String query = "";
    private boolean reversed;
    private String selected = "";
    private String event = "";
    private TableRows<String[]> visits;

    private TableProduct(ViewContext context) {
        this.context = context;
    }

    public static void main(String[] arguments) {
        Layout layout = Layout.builder()
                .center(LayoutNode.Group.of("main", Tab.of("visits", "table", "visits.csv")))
                .build();
        Workbench.run(Product.builder("tables", TITLE)
                .configDirectory(Path.of(arguments[0]))
                .view(ViewType.of("table", "Table", Region.CENTER, context -> view = new TableProduct(context)))
                .command(
                        Command.of("tables.save", "Save", (_, _) -> view.save()).withShortcut("Mod+S"))
                .workspace(Mode.workspace().withLayout(layout).withWindow(720, 440, false))
                .onStart(workbench -> Thread.ofPlatform()
                        .daemon()
                        .start(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                                .lines()
                                .forEach(line -> workbench.runLater(() -> view.obey(line.split(" ", -1))))))
                .build());
    }

    @Override
    public Element content() {
        Element rows = Ui.withMenu(rows(), () -> List.of(MenuItem.action("Look", () -> tell("menu for " + selected))));
        return Ui.column(
                        Ui.keyed(token, Ui.focused(rows).grow()),
                        Ui.row(
                                        Ui.field("Other", "", _ -> {}),
                                        Ui.label(token),
                                        Ui.label("selected " + selected),
                                        Ui.label(event))
                                .padded(6))
                .gap(0);
    }

    private Element rows() {
        return switch (scene) {
            case "visits" ->
                reporting(Ui.table("Rows", visits, visitColumns()).onActivate(row -> tell("opened " + row[0])));
            case "million" -> generated(1_000_000, 3);
            case "wide" -> generated(1000, 500);
            case "tree" ->
                Ui.table(
                                "Rows",
                                List.of("a", "b"),
                                List.of(Column.<String>of("Path", path -> path), Column.of("Length", String::length)))
                        .withChildren(
                                path -> path.length() < 3, path -> TableModel.of(List.of(path + "x", path + "y")));
            case "broken" ->
                Ui.table("Rows", List.of(1, 0), List.of(Column.<Integer>of("Share", divisor -> 12 / divisor)));
            case "list" -> list();
            default ->
                Ui.table("Rows", List.of(), List.of(Column.of("Name", row -> row)))
                        .withPlaceholder("No visits yet");
        };
    }

    private List<Column<String[]>> visitColumns() {
        return List.of(
                Column.<String[]>of("Name", row -> row[0]).withMarks(text -> Span.find(text, query)),
                Column.<String[]>of("Visits", row -> row[1])
                        .withWidth(90)
                        .withAlignment(Column.Alignment.END)
                        .onEdit((row, text) -> row[1] = Integer.valueOf(text).toString()),
                Column.<String[]>of("Note", row -> row[2])
                        .withWidth(300)
                        .withMarks(text -> Span.find(text, query))
                        .onEdit((row, text) -> row[2] = text));
    }

    private Element generated(int rows, int columns) {
        return reporting(Ui.table(
                "Rows",
                TableModel.of(rows, row -> new String[] {"r" + row}),
                IntStream.range(0, columns)
                        .mapToObj(i -> Column.<String[]>of("c" + i, row -> row[0] + "c" + i)
                                .onEdit((row, text) -> tell(row[0] + "c" + i + " is " + text)))
                        .toList()));
    }

    private Element list() {
        List<Row> rows = visits.all().stream()
                .map(row -> Row.of(row[0], query.isEmpty() ? row[0] : row[2]))
                .toList();
        return Ui.rows("Rows", reversed ? rows.reversed() : rows, _ -> {})
                .onSelect(row -> {
                    selected = row.id();
                    context.refresh();
                })
                .withMarks(row -> Span.find(row.title(), query));
    }

    private Element reporting(TableElement<String[]> table) {
        return table.onSelect(this::selected);
    }

    private void selected(TableSelection<String[]> selection) {
        List<String[]> rows = selection.rows();
        selected = (rows.size() > 5
                        ? rows.size()
                        : rows.stream().map(row -> row[0]).toList()) + " in " + selection.column();
        context.refresh();
    }

    private void save() {
        tell("saved "
                + visits.all()
                        .get(1)[2]
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t"));
    }

    private void tell(String text) {
        event = text;
        context.refresh();
    }

    private void obey(String[] words) {
        switch (words[0]) {
            case "show" -> {
                scene = words[1];
                token = words[2];
                query = "";
                selected = "";
                event = "";
                reversed = false;
                visits = TableRows.create(context::refresh);
                visits.addAll(List.of(
                        new String[] {"Oslo", "120", "=SUM(A1)"},
                        new String[] {"Bern", "9", "two\r\nlines\tand a tab"},
                        new String[] {"Lima", "-5", "a long note ".repeat(100) + "with a <needle> in it"},
                        new String[] {"Cairo", "31", "plain"}));
            }
            case "filter" -> {
                query = words[1];
                visits.filter(row -> (row[0] + row[2]).contains(words[1]));
            }
            default -> reversed = !reversed;
        }
        context.refresh();
    }
}
