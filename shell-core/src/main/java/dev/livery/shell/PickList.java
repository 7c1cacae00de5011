package dev.livery.shell;

import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import java.util.List;

/**
 * What a {@linkplain Workbench#pick(String, PickList) picker} offers, where the rows are too many to hand over or are
 * still being found. It is called on the toolkit's thread.
 */
public interface PickList {
    /** Returns the rows for what has been typed, best first. It is asked after each key and each refresh. */
    List<Row> rows(String typed);

    /** Takes the user's choice, after the picker has closed. */
    void picked(Row row, String typed);

    /** Returns the parts of a row's title that match. */
    default List<Span> marks(Row row, String typed) {
        return List.of();
    }

    /** Returns whether more rows may come. Enter then waits for them if there is none yet. */
    default boolean isLoading() {
        return false;
    }

    /** Returns a line to show under the rows, or empty. */
    default String note() {
        return "";
    }
}
