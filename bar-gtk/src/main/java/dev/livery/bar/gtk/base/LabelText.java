package dev.livery.bar.gtk.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.format.Markup;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import org.gnome.gtk.Label;

/** Sets a label's plain text. A bar does so all day, too seldom to be compiled, so a short text needs no arena. */
public final class LabelText {
    private static final MemorySegment SET_TEXT = Natives.address("gtk_label_set_text");
    private static final MemorySegment SHARED = Arena.global().allocate(512);
    private static final ByteBuffer BYTES = SHARED.asByteBuffer();

    private LabelText() {}

    public static void set(Label label, String text) {
        String plain = Markup.plain(text);
        byte[] bytes = plain.getBytes(UTF_8);
        if (bytes.length >= BYTES.capacity()) {
            label.setText(plain);
            return;
        }
        // GTK copies the text before it tells anyone of the change.
        BYTES.put(0, bytes).put(bytes.length, (byte) 0);
        Words.callDirectly(SET_TEXT, label.handle().address(), SHARED.address());
    }
}
