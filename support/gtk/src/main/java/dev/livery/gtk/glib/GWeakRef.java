package dev.livery.gtk.glib;

import dev.livery.gtk.base.Struct;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** A reference that does not keep its object alive. Clear it before its memory is freed. */
public final class GWeakRef extends Struct {
    private static final long BYTES = 8;

    public GWeakRef(Arena arena) {
        super(arena, BYTES);
    }

    /** The caller must release the result. */
    public @Nullable GObject get() {
        long result = Downcall.pointer("g_weak_ref_get", this);
        return result == 0 ? null : new GObject(result);
    }

    public void set(@Nullable GObject object) {
        Downcall.call("g_weak_ref_set", this, object);
    }
}
