package dev.livery.theme.gtk.internal;

import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.gdk.GdkDisplay;

/** A style sheet of a display, whose text can be replaced. */
final class Sheet implements AutoCloseable {
    private final GdkDisplay display;
    private final GtkCssProvider provider = GtkCssProvider.create();
    private String css = "";

    Sheet(GdkDisplay display, int priority) {
        this.display = display;
        GtkStyleContext.addProviderForDisplay(display, provider, priority);
    }

    void load(String next) {
        if (!next.equals(css)) {
            css = next;
            provider.loadFromString(next);
        }
    }

    @Override
    public void close() {
        GtkStyleContext.removeProviderForDisplay(display, provider);
        provider.unref();
    }
}
