package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GValue;
import org.jspecify.annotations.Nullable;

/** The clipboard or the primary selection. */
public final class GdkClipboard extends GObject {
    public GdkClipboard(long address) {
        super(address);
    }

    public @Nullable GdkContentProvider getContent() {
        long result = Downcall.pointer("gdk_clipboard_get_content", this);
        return result == 0 ? null : new GdkContentProvider(result);
    }

    public boolean setContent(@Nullable GdkContentProvider provider) {
        return Downcall.flag("gdk_clipboard_set_content", this, provider);
    }

    public void setText(String text) {
        Downcall.call("gdk_clipboard_set_text", this, text);
    }

    public void setValue(GValue value) {
        Downcall.call("gdk_clipboard_set_value", this, value);
    }
}
