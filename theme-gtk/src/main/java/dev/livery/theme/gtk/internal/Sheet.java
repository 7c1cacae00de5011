package dev.livery.theme.gtk.internal;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A style sheet of a display, whose text can be replaced. */
final class Sheet implements AutoCloseable {
    private final MemorySegment display;
    private final MemorySegment provider = Natives.pointer("gtk_css_provider_new");
    private String css = "";

    Sheet(MemorySegment display, int priority) {
        this.display = display;
        Natives.call("gtk_style_context_add_provider_for_display", display, provider, priority);
    }

    void load(String next) {
        if (!next.equals(css)) {
            css = next;
            Natives.call("gtk_css_provider_load_from_string", provider, next);
        }
    }

    @Override
    public void close() {
        Natives.call("gtk_style_context_remove_provider_for_display", display, provider);
        Natives.call("g_object_unref", provider);
    }
}
