package dev.livery.shell.internal.table;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a list keeps through a refresh, and its options, whether or not its rows are wrapped in a {@link RowsElement}. */
public final class ListState {
    private static final int MAX_KEPT_DIGITS = 9;

    /** An ellipsis would save no room in a detail as short as this. */
    private static final int MAX_KEPT_LENGTH = 4;

    private final Guard guard;
    private @Nullable RowsElement element;
    private @Nullable String selectedId;

    /** {@code report} gets what the function that marks the rows throws. */
    public ListState(Consumer<Throwable> report) {
        guard = new Guard(report);
    }

    public static Element.Rows rows(Element list) {
        return list instanceof RowsElement wrapped ? wrapped.rows() : (Element.Rows) list;
    }

    /** Returns whether the title gives way to the detail. A line's number is short, and a part of it would mislead. */
    public static boolean keepsDetail(Row row) {
        int length = row.detail().length();
        return length > 0
                && (length <= MAX_KEPT_LENGTH
                        || (length <= MAX_KEPT_DIGITS && row.detail().chars().allMatch(Character::isDigit)));
    }

    public void show(@Nullable Element list) {
        element = list instanceof RowsElement wrapped ? wrapped : null;
        guard.nextRound();
    }

    /** Notes the row that the owner has selected. */
    public void remember(Row row) {
        selectedId = row.id();
    }

    /** Notes and reports the row that the user has selected. */
    public void select(Row row) {
        remember(row);
        if (element != null) {
            element.selectAction().accept(row);
        }
    }

    /** Returns what the owner does to the selected row for a key, or null. */
    public @Nullable Consumer<Row> actionOf(@Nullable Shortcut key) {
        return element == null || key == null ? null : element.keys().get(key);
    }

    /** Returns where the row that was selected last is now, also after a filter had hidden it, or -1. */
    public int indexIn(List<Row> rows) {
        for (int i = 0; selectedId != null && i < rows.size(); i++) {
            if (rows.get(i).id().equals(selectedId)) {
                return i;
            }
        }
        return -1;
    }

    public MarkedText title(Row row) {
        RowsElement shown = element;
        MarkedText plain = MarkedText.of(row.title(), List.of());
        return shown == null
                ? plain
                : guard.get(() -> MarkedText.of(row.title(), shown.marks().apply(row)), plain);
    }
}
