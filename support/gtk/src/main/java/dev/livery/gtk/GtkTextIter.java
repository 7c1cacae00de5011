package dev.livery.gtk;

import dev.livery.gtk.base.Struct;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GLib;
import java.lang.foreign.Arena;

/** A place in a text buffer, which is good until the text changes. */
public final class GtkTextIter extends Struct {
    private static final long BYTES = 80;

    /** Makes one that the garbage collector frees. */
    public GtkTextIter() {
        super(Arena.ofAuto(), BYTES);
    }

    public GtkTextIter(long address) {
        super(address, BYTES);
    }

    public boolean forwardChars(int count) {
        return Downcall.flag("gtk_text_iter_forward_chars", this, count);
    }

    public int getLine() {
        return Downcall.integer("gtk_text_iter_get_line", this);
    }

    public int getOffset() {
        return Downcall.integer("gtk_text_iter_get_offset", this);
    }

    public String getSlice(GtkTextIter end) {
        return GLib.takeString(Downcall.pointer("gtk_text_iter_get_slice", this, end));
    }
}
