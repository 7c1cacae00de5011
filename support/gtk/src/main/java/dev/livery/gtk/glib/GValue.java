package dev.livery.gtk.glib;

import dev.livery.gtk.base.Struct;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** A value with its type. */
public final class GValue extends Struct {
    static final long BYTES = 24;
    static final long DATA_OFFSET = 8;
    /** Marks a string as not the value's to free. */
    private static final long NO_COPY = 1 << 27;

    private GValue(Arena arena) {
        super(arena, BYTES);
    }

    public GValue(long address) {
        super(address, BYTES);
    }

    /** Makes an empty value. One that is given a string or an object must be {@linkplain #unset unset}. */
    public GValue(Arena arena, GType type) {
        this(arena);
        init(type);
    }

    public boolean getBoolean() {
        return Downcall.flag("g_value_get_boolean", this);
    }

    public long getBoxed() {
        return Downcall.pointer("g_value_get_boxed", this);
    }

    public int getInt() {
        return Downcall.integer("g_value_get_int", this);
    }

    public @Nullable String getString() {
        return Memory.stringOrNull(Downcall.pointer("g_value_get_string", this));
    }

    public void init(GType type) {
        Downcall.call("g_value_init", this, type);
    }

    public void setBoolean(boolean flag) {
        Downcall.call("g_value_set_boolean", this, flag);
    }

    public void setBoxed(Struct boxed) {
        Downcall.call("g_value_set_boxed", this, boxed);
    }

    public void setString(@Nullable String text) {
        Downcall.call("g_value_set_string", this, text);
    }

    public void takeObject(@Nullable GObject object) {
        Downcall.call("g_value_take_object", this, object);
    }

    public void unset() {
        Downcall.call("g_value_unset", this);
    }

    /** Makes a value that needs no unsetting. */
    public static GValue of(Arena arena, int number) {
        GValue value = new GValue(arena);
        value.memory.set(ValueLayout.JAVA_LONG, 0, GType.INT.address());
        value.memory.set(ValueLayout.JAVA_INT, DATA_OFFSET, number);
        return value;
    }

    /** Makes a value whose text lies in the arena too, and so needs no unsetting. */
    public static GValue of(Arena arena, String text) {
        GValue value = new GValue(arena);
        value.memory.set(ValueLayout.JAVA_LONG, 0, GType.STRING.address());
        value.memory.set(
                ValueLayout.JAVA_LONG, DATA_OFFSET, arena.allocateFrom(text).address());
        value.memory.set(ValueLayout.JAVA_LONG, DATA_OFFSET + Long.BYTES, NO_COPY);
        return value;
    }
}
