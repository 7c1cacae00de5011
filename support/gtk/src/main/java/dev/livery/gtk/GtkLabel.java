package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.TextSlot;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import dev.livery.gtk.pango.PangoWrapMode;
import java.lang.foreign.MemorySegment;

/** Text to read. */
public final class GtkLabel extends GtkWidget {
    private static final TextSlot SHORT_TEXT = new TextSlot(512);

    public GtkLabel(long address) {
        super(address);
    }

    public static GtkLabel create() {
        return new GtkLabel(Downcall.pointer("gtk_label_new", (Object) null));
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkLabel cast(GObject object) {
        return new GtkLabel(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_label_get_type"));
    }

    public org.gnome.gtk.Label proxy() {
        return new org.gnome.gtk.Label(MemorySegment.ofAddress(address()));
    }

    public String getText() {
        return Memory.string(Downcall.pointer("gtk_label_get_text", this));
    }

    public void setEllipsize(PangoEllipsizeMode mode) {
        Downcall.call("gtk_label_set_ellipsize", this, mode);
    }

    public void setJustify(GtkJustification justification) {
        Downcall.call("gtk_label_set_justify", this, justification);
    }

    public void setLines(int lines) {
        Downcall.call("gtk_label_set_lines", this, lines);
    }

    public void setMarkup(String text) {
        Downcall.call("gtk_label_set_markup", this, text);
    }

    public void setMaxWidthChars(int nChars) {
        Downcall.call("gtk_label_set_max_width_chars", this, nChars);
    }

    public void setWidthChars(int nChars) {
        Downcall.call("gtk_label_set_width_chars", this, nChars);
    }

    public void setWrap(boolean wrap) {
        Downcall.call("gtk_label_set_wrap", this, wrap);
    }

    public void setWrapMode(PangoWrapMode wrapMode) {
        Downcall.call("gtk_label_set_wrap_mode", this, wrapMode);
    }

    public void setXalign(float xalign) {
        Downcall.call("gtk_label_set_xalign", this, xalign);
    }

    /** A bar does this all day, too seldom for it to be compiled, so a short text takes no arena. */
    public void setText(String text) {
        // GTK copies the text before it tells anyone of the change, so the slot is free again by then.
        if (SHORT_TEXT.put(text)) {
            Downcall.call("gtk_label_set_text", this, SHORT_TEXT);
        } else {
            Downcall.call("gtk_label_set_text", this, text);
        }
    }
}
