package dev.livery.gtk;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GFile;
import org.jspecify.annotations.Nullable;

/** A part of a style sheet. */
public final class GtkCssSection extends Pointer {
    public GtkCssSection(long address) {
        super(address);
    }

    public @Nullable GFile getFile() {
        long result = Downcall.pointer("gtk_css_section_get_file", this);
        return result == 0 ? null : new GFile(result);
    }

    public GtkCssLocation getStartLocation() {
        return new GtkCssLocation(Downcall.pointer("gtk_css_section_get_start_location", this));
    }
}
