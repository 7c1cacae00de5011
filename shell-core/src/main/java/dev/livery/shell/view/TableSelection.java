package dev.livery.shell.view;

import java.util.List;
import java.util.Optional;

/**
 * What is selected in a table. Only Livery implements it.
 *
 * @param <T> the class of the rows
 */
public interface TableSelection<T> {
    /**
     * Returns the selected rows from top to bottom, without those that a filter or a collapsed parent hides. The list
     * reads the model when it is asked, so copy it before you change a model of your own.
     */
    List<T> rows();

    /** Returns the selected row that was clicked or moved to last, or else the first that is selected. */
    Optional<T> current();

    /** Returns the index of the column that was clicked or moved to last, which is 0 at first. */
    int column();
}
