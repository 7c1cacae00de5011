package dev.livery.bar.internal.frontend;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the bar asks of a running front-end, from any thread. */
public interface Screen {
    /** Replaces all windows, and takes away the error. */
    void show(Scene scene);

    /** Reads the style sheet again; null leaves the default look. */
    void restyle(@Nullable Path styleSheet);

    /** Shows an error until the user dismisses it or a scene is shown. */
    void showError(String heading, String message);

    /** Answers SIGUSR1 and SIGUSR2 from now on, on the toolkit's thread. */
    default void onUserSignals(Runnable first, Runnable second) {}

    /** Gives an open window the keyboard, until Escape. */
    void focus(String window);

    void exit();
}
