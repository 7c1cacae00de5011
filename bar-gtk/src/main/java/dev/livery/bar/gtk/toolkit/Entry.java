package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A line of text to edit. */
public final class Entry extends Widget {
    public Entry(MemorySegment handle) {
        super(handle);
    }

    public void setMaxLength(int characters) {
        Natives.call("gtk_entry_set_max_length", this, characters);
    }

    public void setPlaceholderText(String text) {
        Natives.call("gtk_entry_set_placeholder_text", this, text);
    }
}
