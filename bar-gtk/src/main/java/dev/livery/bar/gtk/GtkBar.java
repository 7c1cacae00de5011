package dev.livery.bar.gtk;

import dev.livery.bar.gtk.window.LayerShell;
import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.frontend.Screen;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.GtkLibrary;
import java.util.function.Consumer;

/** The GTK front-end as a service. It names no class of GTK, since layer shell must be loaded before any is. */
public final class GtkBar implements Frontend {
    @Override
    public void run(ThemeSource theme, Services services, Consumer<Screen> opened) {
        LayerShell.load();
        GtkLibrary.require();
        GtkScreen.run(theme, services, opened);
    }
}
