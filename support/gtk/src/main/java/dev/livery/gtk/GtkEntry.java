package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** A field for one line of text. */
public final class GtkEntry extends GtkWidget {
    public GtkEntry(long address) {
        super(address);
    }

    public static GtkEntry create() {
        return new GtkEntry(Downcall.pointer("gtk_entry_new"));
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkEntry cast(GObject object) {
        return new GtkEntry(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_entry_get_type"));
    }

    public org.gnome.gtk.Entry proxy() {
        return new org.gnome.gtk.Entry(MemorySegment.ofAddress(address()));
    }

    public String getText() {
        return Memory.string(Downcall.pointer("gtk_editable_get_text", this));
    }

    public void setPosition(int position) {
        Downcall.call("gtk_editable_set_position", this, position);
    }

    public void setText(String text) {
        Downcall.call("gtk_editable_set_text", this, text);
    }

    public void setMaxLength(int max) {
        Downcall.call("gtk_entry_set_max_length", this, max);
    }

    public void setPlaceholderText(@Nullable String text) {
        Downcall.call("gtk_entry_set_placeholder_text", this, text);
    }
}
