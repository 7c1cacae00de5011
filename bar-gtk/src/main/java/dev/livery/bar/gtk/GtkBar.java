package dev.livery.bar.gtk;

import dev.livery.bar.gtk.window.LayerShell;
import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.frontend.Screen;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.GtkLibrary;
import dev.livery.theme.gtk.internal.Stylesheets;
import dev.livery.theme.gtk.internal.display.Displays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** The GTK front-end as a service. It names no class of GTK, since layer shell must be loaded before any is. */
public final class GtkBar implements Frontend {
    @Override
    public void run(ThemeSource theme, Services services, Consumer<Screen> opened) {
        warmUpStyleSheet(theme);
        LayerShell.load();
        GtkLibrary.require();
        GtkScreen.run(theme, services, opened);
    }

    @Override
    public void checkStyleSheet(Path sheet, Messages messages) {
        // It decides which GTK a run would use.
        LayerShell.load();
        GtkLibrary.require();
        new UserSheet(messages).load(sheet);
    }

    @Override
    public void useHiddenDisplay() {
        LayerShell.load();
        GtkLibrary.require();
        try {
            Displays.connectPrivately();
        } catch (IOException e) {
            throw new IllegalStateException("Xvfb did not start: " + e.getMessage(), e);
        }
    }

    @Override
    public Optional<Path> layerShell() {
        return LayerShell.find();
    }

    /** The first frame needs the sheet, and a second processor can make it while GTK starts. */
    private static void warmUpStyleSheet(ThemeSource theme) {
        Thread.ofPlatform()
                .daemon()
                .name("livery-style-warm-up")
                // GTK's thread meets the same failure, and reports it.
                .uncaughtExceptionHandler((_, _) -> {})
                .start(() -> Stylesheets.whole(theme.current().forDisplay()));
    }
}
