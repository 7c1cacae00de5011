package dev.livery.gtk.ffi;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads memory that C owns. */
@SuppressWarnings("restricted")
public final class Memory {
    private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private Memory() {}

    public static MemorySegment at(long address, long bytes) {
        return ALL.asSlice(address, bytes);
    }

    public static void setInt(long address, int value) {
        ALL.set(ValueLayout.JAVA_INT, address, value);
    }

    public static String string(long text) {
        if (text == 0) {
            throw new IllegalStateException("C gave NULL for a text");
        }
        return ALL.getString(text);
    }

    public static @Nullable String stringOrNull(long text) {
        return text == 0 ? null : string(text);
    }

    public static String string(long text, int bytes) {
        return new String(at(text, bytes).toArray(ValueLayout.JAVA_BYTE), StandardCharsets.UTF_8);
    }

    /** Reads an array of texts that ends in NULL. */
    public static List<String> strings(long array) {
        List<String> texts = new ArrayList<>();
        for (long at = array; ALL.get(ValueLayout.JAVA_LONG, at) != 0; at += Long.BYTES) {
            texts.add(string(ALL.get(ValueLayout.JAVA_LONG, at)));
        }
        return texts;
    }
}
