package dev.livery.gtk.base;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** A C structure whose size Java knows, and which Java may therefore allocate and read. */
@SuppressWarnings("restricted")
public abstract class Struct extends Pointer {
    protected final MemorySegment memory;

    private Struct(MemorySegment memory) {
        super(memory.address());
        this.memory = memory;
    }

    protected Struct(Arena arena, long bytes) {
        this(arena.allocate(bytes, Long.BYTES));
    }

    protected Struct(long address, long bytes) {
        this(MemorySegment.ofAddress(address).reinterpret(bytes));
    }

    /** Throws IllegalStateException once the arena is closed, so that C never sees freed memory. */
    @Override
    public final long address() {
        if (!memory.scope().isAlive()) {
            throw new IllegalStateException(this + " has been freed");
        }
        return super.address();
    }

    protected final void setFloats(float... values) {
        MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_FLOAT, 0, values.length);
    }
}
