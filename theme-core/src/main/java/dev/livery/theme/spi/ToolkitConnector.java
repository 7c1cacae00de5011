package dev.livery.theme.spi;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.util.Optional;

/** Applies a theme to one toolkit. Creating a connector must not start its toolkit. */
public interface ToolkitConnector {
    /** Returns the toolkit's short name, such as {@code fx}. */
    String toolkit();

    /**
     * Says which installation of the toolkit would be used, where it has to be found. It does not load the toolkit.
     *
     * @throws IllegalStateException with a sentence for the user, if there is none that can be used
     */
    default Optional<String> installation() {
        return Optional.empty();
    }

    /** Returns the name of the format that {@link #export} writes, such as {@code fx-css}. */
    String exportFormat();

    /** Returns the theme in the toolkit's own styling language. It needs no display. */
    String export(ResolvedTheme theme);

    /** Themes the whole application and follows {@code source}. Closing the result removes the theme. */
    Subscription apply(ThemeSource source);
}
