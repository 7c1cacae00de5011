package dev.livery.theme.swing.internal;

import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a failure in the application's code from ending a change of the theme. */
final class Failures {
    private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

    private Failures() {}

    static void contain(Object subject, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            report(subject.getClass().getName(), e);
        }
    }

    /** Warns once about each subject. */
    static void report(String subject, Throwable failure) {
        System.Logger logger = System.getLogger("dev.livery.theme.swing");
        if (REPORTED.add(subject)) {
            logger.log(Level.WARNING, subject + " could not take the new theme: " + failure);
        }
        logger.log(Level.DEBUG, subject, failure);
    }
}
