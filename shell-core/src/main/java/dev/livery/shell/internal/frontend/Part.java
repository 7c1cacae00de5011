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

    /** Takes what an input must run before it reports a change, so that it is then shown what the model made of it. */
    default void attach(Runnable edited) {}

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

    /** Holds exactly these widgets, in order. Called on a {@code Box} or {@code Scroll}, when they change. */
    default void setChildren(List<W> children) {}

    /** Takes the keyboard, now or as soon as it is shown, and returns false if this part never takes it. */
    boolean focus();

    /** Frees what the part holds, after its widget has left its parent. */
    default void dispose() {}
}
