package dev.livery.shell.view;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Tab;
import dev.livery.theme.Subscription;
import org.jspecify.annotations.Nullable;

/** A view's link to its tab. The workbench implements it. After the view is disposed of, its calls do nothing. */
public interface ViewContext {
    Tab tab();

    Workbench workbench();

    /** Has {@link View#content} called again before the next frame. Any thread may call it. */
    void refresh();

    /**
     * Runs a task, with its progress in the status bar, and refreshes the view after its handler. Closing the result or
     * the view cancels the task, and then no handler runs.
     */
    default <T extends @Nullable Object> Subscription runTask(BackgroundTask<T> task) {
        return workbench().runTask(task);
    }

    void setTitle(String title);

    /** Marks the tab as having unsaved changes. */
    void setDirty(boolean dirty);

    /** Stores text with the tab, to be found in {@link Tab#state} after a restart. */
    void setState(String state);
}
