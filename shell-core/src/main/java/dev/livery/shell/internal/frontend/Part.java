package dev.livery.shell.internal.frontend;

import dev.livery.shell.view.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The widget that shows one element, as a {@link Reconciler} drives it.
 *
 * @param <W> the toolkit's widget class
 */
public interface Part<W> {
    W widget();

    /** Returns what the parent holds: the widget, or a frame that {@link #decorate} has put around it. */
    default W outerWidget() {
        return widget();
    }

    /** Called once, before anything is shown. */
    default void attach(Edits edits) {}

    /** Makes the part an input of a form, which shows the caption's label in the widget {@code label}. */
    default void caption(@Nullable W label, Caption caption) {}

    /** Returns false for a child that is hidden, as the other pages of tabs are. */
    default boolean showsChild(int index) {
        return true;
    }

    /** Returns whether the part holds text that it could not report to its model. */
    default boolean isUnreadable() {
        return false;
    }

    /** Takes what the wrappers specify. It is not called for an element that has never had any. */
    default void decorate(Decoration decoration) {}

    /**
     * Shows an element of this part's kind; never a wrapper, such as {@code Grow}. After the user has changed an input,
     * it may be called with the same element again.
     *
     * @param before the element shown until now, or null the first time
     */
    void update(@Nullable Element before, Element element);

    /** Takes a place in a row or a column. Called at first, and when either argument changes. */
    void place(boolean inRow, boolean grows);

    /** Holds exactly these widgets, in order. Called on a part whose element holds others, when they change. */
    default void setChildren(List<W> children) {}

    /** Takes the keyboard, now or as soon as it is shown, and returns false if this part never takes it. */
    boolean focus();

    /** Frees what the part holds, after its widget has left its parent. */
    default void dispose() {}
}
