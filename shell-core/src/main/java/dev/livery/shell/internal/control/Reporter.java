package dev.livery.shell.internal.control;

import dev.livery.shell.Severity;

/** Tells the user of what no caller can handle. Any thread may call it. */
public interface Reporter {
    /** Shows a message until it is dismissed. */
    void notice(Severity severity, String message);

    default void warn(String message) {
        notice(Severity.WARNING, message);
    }

    default void error(String message) {
        notice(Severity.ERROR, message);
    }

    /** Shows that {@code what} failed, and why. */
    void report(String what, Throwable failure);

    /** Runs foreign code, and reports what it throws. */
    default void guard(String what, Runnable work) {
        try {
            work.run();
        } catch (Throwable e) {
            report(what, e);
        }
    }
}
