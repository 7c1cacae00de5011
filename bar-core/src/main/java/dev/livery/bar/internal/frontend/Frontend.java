package dev.livery.bar.internal.frontend;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Draws the bar. Found by ServiceLoader; creating one must not load the toolkit. */
public interface Frontend {
    /**
     * Starts the toolkit on this thread, hands its screen to {@code opened}, and returns after {@link Screen#exit}.
     *
     * @throws IllegalStateException with one sentence for the user, if it cannot start
     */
    void run(ThemeSource theme, Services services, Consumer<Screen> opened);

    /**
     * Warns of what the toolkit finds wrong in a style sheet. It opens no display.
     *
     * @throws IllegalStateException with one sentence for the user, if the toolkit is not there
     */
    default void checkStyleSheet(Path sheet, Messages messages) {}

    /** Makes the next run draw on a display that nobody sees, or throws an IllegalStateException. */
    default void useHiddenDisplay() {
        throw new IllegalStateException("this front-end has no hidden display");
    }

    /** Returns the layer shell library that a run would load. */
    default Optional<Path> layerShell() {
        return Optional.empty();
    }
}
