package dev.livery.agent;

import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** Says why the program is not themed, in one line and only once. */
public final class Messages {
    private static final AtomicBoolean SAID = new AtomicBoolean();
    private static volatile PrintStream err = System.err;

    private Messages() {}

    /** Many programs later turn {@code System.err} into a log file or an error dialog. */
    static void keepStandardError() {
        err = System.err;
    }

    public static void notThemed(String reason) {
        if (!SAID.getAndSet(true)) {
            err.println("livery: not themed: " + reason.replaceAll("[\\s\\p{Cntrl}]+", " "));
        }
    }

    /** Says that the program's own look stays. */
    public static void ownLook(String name) {
        notThemed("the program has a look of its own, " + name + "; livery run --force replaces it");
    }

    static void notThemed(Throwable failure) {
        notThemed(describe(failure));
        if (Boolean.getBoolean("livery.debug")) {
            failure.printStackTrace(err);
        }
    }

    private static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null
                && (failure instanceof InvocationTargetException || failure instanceof ExceptionInInitializerError)) {
            return describe(cause);
        }
        if (failure instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
            return "this Java runtime lacks the class " + cause.getMessage();
        }
        boolean isWrittenForUsers = failure instanceof IllegalArgumentException
                || failure.getClass().getName().startsWith("dev.livery.");
        return Objects.requireNonNullElse(isWrittenForUsers ? failure.getMessage() : null, failure.toString());
    }
}
