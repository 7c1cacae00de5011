package dev.livery.gallery.swing;

import dev.livery.theme.ResolvedTheme;
import java.util.function.Consumer;

/** The window's theme. */
interface AppliedTheme {
    /** Calls the listener now and after each change, on the event thread. */
    void follow(Consumer<ResolvedTheme> listener);
}
