package dev.livery.gtk.glib;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Memory;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.LongFunction;

/** A signal's arguments, counted from 0 after the object that emits it, and its result. */
public final class Emission {
    private final long result;
    private final MemorySegment values;

    Emission(long result, int count, long values) {
        this.result = result;
        this.values = Memory.at(values, count * GValue.BYTES);
    }

    public int integer(int index) {
        return values.get(ValueLayout.JAVA_INT, offset(index));
    }

    public boolean flag(int index) {
        return integer(index) != 0;
    }

    public double decimal(int index) {
        return values.get(ValueLayout.JAVA_DOUBLE, offset(index));
    }

    public String string(int index) {
        return Memory.string(address(index));
    }

    /** Reads a text whose length in bytes is known. */
    public String string(int index, int bytes) {
        return Memory.string(address(index), bytes);
    }

    /** Returns an object or a structure, given its constructor, such as {@code GtkTextIter::new}. */
    public <P extends Pointer> P pointer(int index, LongFunction<P> type) {
        return type.apply(address(index));
    }

    /** Sets the result, which is otherwise false or zero. */
    public void answer(boolean value) {
        Memory.setInt(result + GValue.DATA_OFFSET, value ? 1 : 0);
    }

    public void answer(Constant value) {
        Memory.setInt(result + GValue.DATA_OFFSET, value.value());
    }

    private long address(int index) {
        return values.get(ValueLayout.JAVA_LONG, offset(index));
    }

    private static long offset(int index) {
        return (index + 1) * GValue.BYTES + GValue.DATA_OFFSET;
    }
}
