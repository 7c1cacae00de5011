package dev.livery.gtk.ffi;

import dev.livery.gtk.base.Struct;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Room for one C string at a time, for a call that copies its text and is too frequent to open an arena. */
public final class TextSlot extends Struct {
    private final ByteBuffer buffer;

    public TextSlot(int bytes) {
        super(Arena.global(), bytes);
        buffer = memory.asByteBuffer();
    }

    /** Returns false if the text is too long. */
    public boolean put(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length >= buffer.capacity()) {
            return false;
        }
        buffer.put(0, bytes).put(bytes.length, (byte) 0);
        return true;
    }
}
