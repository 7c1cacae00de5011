package dev.livery.gallery.gtk;

import dev.livery.theme.ResolvedTheme;
import java.util.function.Consumer;

/** The theme that is applied to the gallery. */
interface AppliedTheme {
    /** Calls the listener now and after each change, on GTK's thread. */
    void follow(Consumer<ResolvedTheme> listener);
}
