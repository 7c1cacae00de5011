package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GListModel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** A list of texts. */
public final class GtkStringList extends GListModel {
    public GtkStringList(long address) {
        super(address);
    }

    public static GtkStringList of(org.gnome.gtk.StringList proxy) {
        return new GtkStringList(proxy.handle().address());
    }

    /** Replaces a run of items with copies of one text. */
    public void splice(int position, int removed, int added, String text) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment copy = arena.allocateFrom(text);
            MemorySegment texts = arena.allocate(ValueLayout.ADDRESS, added + 1L);
            for (int i = 0; i < added; i++) {
                texts.setAtIndex(ValueLayout.ADDRESS, i, copy);
            }
            Downcall.call("gtk_string_list_splice", this, position, removed, texts);
        }
    }
}
