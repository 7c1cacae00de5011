package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import org.jspecify.annotations.Nullable;

/** A path or a URI. */
public final class GFile extends GObject {
    public GFile(long address) {
        super(address);
    }

    /** The caller must release the result. */
    public static GFile createForCommandlineArg(String arg) {
        return new GFile(Downcall.pointer("g_file_new_for_commandline_arg", arg));
    }

    public @Nullable String peekPath() {
        return Memory.stringOrNull(Downcall.pointer("g_file_peek_path", this));
    }

    /** The caller must release the result. */
    public @Nullable GInputStream read(ErrorRef error) {
        long result = Downcall.pointer("g_file_read", this, null, error);
        return result == 0 ? null : new GInputStream(result);
    }
}
