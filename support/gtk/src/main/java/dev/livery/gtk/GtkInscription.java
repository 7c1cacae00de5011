package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import java.util.Objects;

/** Text whose size does not depend on what it says, so that a change of it lays out nothing else. */
public final class GtkInscription extends GtkWidget {
    public GtkInscription(long address) {
        super(address);
    }

    public static GtkInscription create() {
        return new GtkInscription(Downcall.pointer("gtk_inscription_new", (Object) null));
    }

    public String getText() {
        return Objects.requireNonNullElse(Memory.stringOrNull(Downcall.pointer("gtk_inscription_get_text", this)), "");
    }

    public void setMarkup(String markup) {
        Downcall.call("gtk_inscription_set_markup", this, markup);
    }

    public void setMinChars(int chars) {
        Downcall.call("gtk_inscription_set_min_chars", this, chars);
    }

    public void setText(String text) {
        Downcall.call("gtk_inscription_set_text", this, text);
    }

    public void setTextOverflow(GtkInscriptionOverflow overflow) {
        Downcall.call("gtk_inscription_set_text_overflow", this, overflow);
    }

    public void setXalign(float xalign) {
        Downcall.call("gtk_inscription_set_xalign", this, xalign);
    }
}
