package dev.livery.gtk.glib;

import dev.livery.gtk.base.Struct;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** A place where C puts a {@link GError}. Whoever does not hand the error on must {@link #clear} it. */
public final class ErrorRef extends Struct {

    public ErrorRef(Arena arena) {
        super(arena, Long.BYTES);
    }

    public @Nullable GError get() {
        long error = memory.get(ValueLayout.JAVA_LONG, 0);
        return error == 0 ? null : new GError(error);
    }

    public void clear() {
        Downcall.call("g_clear_error", this);
    }
}
