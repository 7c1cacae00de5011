package dev.livery.bar.gtk.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/** Text to read. */
public final class Label extends Widget {
    private static final MemorySegment SET_TEXT = Natives.address("gtk_label_set_text");
    private static final MemorySegment SHORT_TEXT = Arena.global().allocate(512);
    private static final ByteBuffer SHORT_BYTES = SHORT_TEXT.asByteBuffer();

    public enum EllipsizeMode implements InOrder {
        NONE,
        START,
        MIDDLE,
        END
    }

    public enum WrapMode implements InOrder {
        WORD,
        CHAR,
        WORD_CHAR
    }

    public Label(MemorySegment handle) {
        super(handle);
    }

    public void setMarkup(String markup) {
        Natives.call("gtk_label_set_markup", this, markup);
    }

    public void setEllipsize(EllipsizeMode mode) {
        Natives.call("gtk_label_set_ellipsize", this, mode);
    }

    public void setLines(int lines) {
        Natives.call("gtk_label_set_lines", this, lines);
    }

    public void setWidthChars(int characters) {
        Natives.call("gtk_label_set_width_chars", this, characters);
    }

    public void setMaxWidthChars(int characters) {
        Natives.call("gtk_label_set_max_width_chars", this, characters);
    }

    public void setWrap(boolean wraps) {
        Natives.call("gtk_label_set_wrap", this, wraps);
    }

    public void setWrapMode(WrapMode mode) {
        Natives.call("gtk_label_set_wrap_mode", this, mode);
    }

    public void setXalign(float fraction) {
        Natives.call("gtk_label_set_xalign", this, fraction);
    }

    /** A bar does this all day, too seldom for it to be compiled, so a short text takes no arena and no look-up. */
    public void setText(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length >= SHORT_BYTES.capacity()) {
            Natives.call("gtk_label_set_text", this, text);
            return;
        }
        // GTK copies the text before it tells anyone of the change.
        SHORT_BYTES.put(0, bytes).put(bytes.length, (byte) 0);
        Words.callDirectly(SET_TEXT, handle().address(), SHORT_TEXT.address());
    }
}
