package dev.livery.examples.timer;

/** The service that this plugin offers to those that depend on it. */
public interface FocusLog {
    /** The topic of the event that follows each finished stretch. Its subject is the number so far. */
    String FINISHED = "example.timer.finished";

    int finishedStretches();
}
