package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** Lines and curves, with a count of references. */
public final class GskPath extends Pointer {
    public GskPath(long address) {
        super(address);
    }

    /** Reads SVG's notation. The caller must release the result. */
    public static @Nullable GskPath parse(String string) {
        long result = Downcall.pointer("gsk_path_parse", string);
        return result == 0 ? null : new GskPath(result);
    }

    public void unref() {
        Downcall.call("gsk_path_unref", this);
    }
}
