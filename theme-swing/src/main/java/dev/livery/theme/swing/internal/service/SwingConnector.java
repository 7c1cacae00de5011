package dev.livery.theme.swing.internal.service;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.spi.ToolkitConnector;
import dev.livery.theme.swing.SwingTheme;

/** {@link SwingTheme} as a service. */
public final class SwingConnector implements ToolkitConnector {

    @Override
    public String toolkit() {
        return "swing";
    }

    @Override
    public String exportFormat() {
        return "flatlaf";
    }

    @Override
    public String export(ResolvedTheme theme) {
        return SwingTheme.properties(theme);
    }

    @Override
    public Subscription apply(ThemeSource source) {
        return SwingTheme.apply(source);
    }
}
