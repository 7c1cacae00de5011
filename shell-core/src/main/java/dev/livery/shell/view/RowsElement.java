package dev.livery.shell.view;

import dev.livery.shell.Shortcut;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** An {@link Element.Rows} with more options. {@link Element.Rows#onSelect} and {@link Element.Rows#withMarks} make one. */
public final class RowsElement implements Element.Other {
    private final Element.Rows rows;
    private final Consumer<Row> selectAction;
    private final Function<Row, List<Span>> marks;
    private final Map<Shortcut, Consumer<Row>> keys;

    private RowsElement(
            Element.Rows rows,
            Consumer<Row> selectAction,
            Function<Row, List<Span>> marks,
            Map<Shortcut, Consumer<Row>> keys) {
        this.rows = rows;
        this.selectAction = selectAction;
        this.marks = marks;
        this.keys = keys;
    }

    /** Wraps rows with no further option. */
    public static RowsElement of(Element.Rows rows) {
        return new RowsElement(rows, row -> {}, row -> List.of(), Map.of());
    }

    /** Reports each row that the user selects, by a key or by either button, before it is activated or its menu opens. */
    public RowsElement onSelect(Consumer<Row> action) {
        return new RowsElement(rows, action, marks, keys);
    }

    /** Marks parts of each row's title. A title that is too long is shortened so that its first mark shows. */
    public RowsElement withMarks(Function<Row, List<Span>> spans) {
        return new RowsElement(rows, selectAction, spans, keys);
    }

    /** Gives the selected row to {@code action} when the list gets a key, such as {@code Delete}, that no command takes. */
    public RowsElement withKey(String shortcut, Consumer<Row> action) {
        Map<Shortcut, Consumer<Row>> more = new HashMap<>(keys);
        more.put(Shortcut.parse(shortcut), action);
        return new RowsElement(rows, selectAction, marks, Map.copyOf(more));
    }

    public Element.Rows rows() {
        return rows;
    }

    public Consumer<Row> selectAction() {
        return selectAction;
    }

    public Function<Row, List<Span>> marks() {
        return marks;
    }

    public Map<Shortcut, Consumer<Row>> keys() {
        return keys;
    }
}
