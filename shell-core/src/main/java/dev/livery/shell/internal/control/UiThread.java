package dev.livery.shell.internal.control;

/** The toolkit's thread, on which every part runs. */
public interface UiThread {
    boolean isCurrent();

    default void require() {
        if (!isCurrent()) {
            throw new IllegalStateException("call the workbench on the toolkit's thread; see Workbench.runLater");
        }
    }

    /** Runs work there unless the workbench ends first, and reports what it throws. Any thread may call it. */
    void runLater(Runnable work);

    /** Asks for a frame. */
    void invalidate();

    boolean hasEnded();
}
