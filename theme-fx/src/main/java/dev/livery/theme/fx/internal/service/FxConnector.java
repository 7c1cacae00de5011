package dev.livery.theme.fx.internal.service;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.fx.FxTheme;
import dev.livery.theme.fx.internal.Stylesheets;
import dev.livery.theme.spi.ToolkitConnector;

/** {@link FxTheme} as a service. */
public final class FxConnector implements ToolkitConnector {

    @Override
    public String toolkit() {
        return "fx";
    }

    @Override
    public String exportFormat() {
        return "fx-css";
    }

    @Override
    public String export(ResolvedTheme theme) {
        return Stylesheets.standalone(theme.forDisplay());
    }

    @Override
    public Subscription apply(ThemeSource source) {
        return FxTheme.apply(source);
    }
}
