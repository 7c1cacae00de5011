package dev.livery.shell.plugin;

/** Work in the background. What it throws is shown to the user, unless it has been cancelled. */
@FunctionalInterface
public interface Task {
    /** A running task's link to the status bar. The workbench implements it. */
    interface Progress {
        /** Shows how much is done, from 0 to 1. It is cheap enough to call for every item. */
        void report(double fraction);

        /** Returns whether the task should end. Cancelling also interrupts its thread. */
        boolean isCancelled();
    }

    void run(Progress progress) throws Exception;
}
