package dev.livery.theme.gtk.internal;

import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Asks GTK for the colours that it would now give a window. */
final class ColorProbe implements AutoCloseable {
    private final Arena arena = Arena.ofConfined();
    private final GdkRGBA color = new GdkRGBA(arena);
    private final GtkWindow window = GtkWindow.create();

    /** Judges by the text's colour, since GTK does not give a background's. */
    ColorMode mode() {
        window.getColor(color);
        return answer().isDark() ? ColorMode.LIGHT : ColorMode.DARK;
    }

    @Nullable
    Rgba named(String name) {
        GtkStyleContext style = window.getStyleContext();
        return style.lookupColor(name, color) ? answer() : null;
    }

    @Override
    public void close() {
        window.destroy();
        arena.close();
    }

    private Rgba answer() {
        return Rgba.rgb(channel(color.red()) << 16 | channel(color.green()) << 8 | channel(color.blue()));
    }

    private static int channel(float fraction) {
        return Math.clamp(Math.round(255 * fraction), 0, 255);
    }
}
