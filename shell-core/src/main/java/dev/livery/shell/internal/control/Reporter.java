package dev.livery.shell.internal.control;

/** Tells the user of what no caller can handle. */
public interface Reporter {
    /** Shows a message until it is dismissed. Any thread may call it. */
    void notice(String message);

    void report(String what, Throwable failure);

    /** Runs foreign code, and reports what it throws. */
    default void guard(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            report(what, e);
        }
    }

    static String describe(Throwable failure) {
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
