package dev.livery.shell.view;

/** What one tab shows. It is created when the tab is first shown, and lives on when the tab is moved. */
@FunctionalInterface
public interface View {
    /** Describes the view as it is now. It is called at first, after each {@link ViewContext#refresh} and after the user changes an input. */
    Element content();

    /**
     * The user wants to close the tab, or, while it is dirty, to quit, switch mode or stop its plugin. Run {@code close} to
     * agree, now or after asking. If a dirty view agrees at once, the workbench asks.
     */
    default void requestClose(Runnable close) {
        close.run();
    }

    /** Releases what the view holds: its tab was closed, the mode was switched or the program is ending. */
    default void dispose() {}
}
