package dev.livery.theme.gtk.internal;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Asks GTK for the colours that it would now give a window. */
final class Probe implements AutoCloseable {
    private final Arena arena = Arena.ofConfined();
    private final MemorySegment color = arena.allocate(ValueLayout.JAVA_FLOAT, 4);
    private final MemorySegment window = Natives.pointer("gtk_window_new");

    /** Judges by the text's colour, since GTK does not give a background's. */
    ColorMode mode() {
        Natives.call("gtk_widget_get_color", window, color);
        return answer().isDark() ? ColorMode.LIGHT : ColorMode.DARK;
    }

    @Nullable
    Rgba named(String name) {
        MemorySegment style = Natives.pointer("gtk_widget_get_style_context", window);
        return Natives.integer("gtk_style_context_lookup_color", style, name, color) == 0 ? null : answer();
    }

    @Override
    public void close() {
        Natives.call("gtk_window_destroy", window);
        arena.close();
    }

    private Rgba answer() {
        return Rgba.rgb(channel(0) << 16 | channel(1) << 8 | channel(2));
    }

    private int channel(int index) {
        return Math.clamp(Math.round(255 * color.getAtIndex(ValueLayout.JAVA_FLOAT, index)), 0, 255);
    }
}
