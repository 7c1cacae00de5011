package dev.livery.shell.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Random;
import org.gnome.gtk.TextIter;

/** Edits a real buffer and its model in turns, and compares them after every step. */
final class RandomEdits {
    private static final List<String> PIECES = List.of(
            "a", "class", " ", "\t", "\n", "\n", "\u00E9", "e\u0301", "\uD83D\uDE00", "\u2029", "\u2028", "\u05D0");

    private final PlainModel model;
    private final MemorySegment buffer;
    private final Random random = new Random(7);

    RandomEdits(PlainModel model, MemorySegment buffer) {
        this.model = model;
        this.buffer = buffer;
    }

    void step() {
        int kind = random.nextInt(6);
        switch (kind) {
            case 0 -> Natives.call("gtk_text_buffer_insert", buffer, anyIter(), c(text() + "\r\n\r" + text()), -1);
            case 1 -> Natives.call("gtk_text_buffer_backspace", buffer, anyIter(), 1, 1);
            case 2 -> typeOverSelection();
            case 3 -> model.select(anyPosition(), anyPosition());
            case 4 -> Natives.call("gtk_text_buffer_insert", buffer, anyIter(), c(text()), -1);
            default -> {
                Position one = anyPosition();
                Position other = anyPosition();
                boolean ordered = model.textBefore(one).length()
                        <= model.textBefore(other).length();
                model.replace(ordered ? one : other, ordered ? other : one, text());
            }
        }
        Loop.runTasks();
        assertThat(textBefore(iterAt(-1))).as("after kind %d", kind).isEqualTo(model.text());
        assertThat(model.text()).doesNotContain("\r");
        assertThat(textBefore(mark("gtk_text_buffer_get_insert"))).isEqualTo(model.textBefore(model.caret));
        assertThat(textBefore(mark("gtk_text_buffer_get_selection_bound"))).isEqualTo(model.textBefore(model.anchor));
    }

    private void typeOverSelection() {
        int before = model.edits;
        Natives.call("gtk_text_buffer_select_range", buffer, anyIter(), anyIter());
        Natives.call("gtk_text_buffer_begin_user_action", buffer);
        Natives.call("gtk_text_buffer_delete_selection", buffer, 1, 1);
        Natives.call("gtk_text_buffer_insert_at_cursor", buffer, c(text()), -1);
        Natives.call("gtk_text_buffer_insert_at_cursor", buffer, c(text()), -1);
        Natives.call("gtk_text_buffer_end_user_action", buffer);
        assertThat(model.edits).as("edits").isEqualTo(before + 1);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(8), 0, PIECES.size()).forEach(index -> text.append(PIECES.get(index)));
        return text.toString();
    }

    private Position anyPosition() {
        int index = random.nextInt(model.lineCount());
        String line = model.line(index);
        return new Position(
                index, line.offsetByCodePoints(0, random.nextInt(line.codePointCount(0, line.length()) + 1)));
    }

    private MemorySegment anyIter() {
        return iterAt(random.nextInt(Natives.integer("gtk_text_buffer_get_char_count", buffer) + 1));
    }

    private MemorySegment iterAt(int offset) {
        MemorySegment iter = Arena.ofAuto().allocate(TextIter.getMemoryLayout());
        Natives.call("gtk_text_buffer_get_iter_at_offset", buffer, iter, offset);
        return iter;
    }

    private MemorySegment mark(String getter) {
        MemorySegment iter = iterAt(0);
        Natives.call("gtk_text_buffer_get_iter_at_mark", buffer, iter, Natives.pointer(getter, buffer));
        return iter;
    }

    private String textBefore(MemorySegment end) {
        return Natives.string(Natives.pointer("gtk_text_iter_get_slice", iterAt(0), end));
    }

    private static MemorySegment c(String text) {
        return Arena.ofAuto().allocateFrom(text);
    }
}
