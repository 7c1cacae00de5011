package dev.livery.theme.gtk.internal.connector;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.GtkLibrary;
import dev.livery.theme.gtk.GtkTheme;
import dev.livery.theme.spi.ToolkitConnector;
import java.util.Optional;

/** {@link GtkTheme} as a service. */
public final class GtkConnector implements ToolkitConnector {

    @Override
    public String toolkit() {
        return "gtk";
    }

    @Override
    public Optional<String> installation() {
        return Optional.of(GtkLibrary.describe());
    }

    @Override
    public String exportFormat() {
        return "gtk-css";
    }

    @Override
    public String export(ResolvedTheme theme) {
        return GtkTheme.stylesheet(theme);
    }

    @Override
    public Subscription apply(ThemeSource source) {
        return GtkTheme.apply(source);
    }
}
