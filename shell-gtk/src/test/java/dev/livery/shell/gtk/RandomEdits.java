package dev.livery.shell.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextMark;
import dev.livery.gtk.glib.Loop;
import dev.livery.shell.text.Position;
import java.util.List;
import java.util.Random;

/** Edits a real buffer and its model in turns, and compares them after every step. */
final class RandomEdits {
    private static final List<String> PIECES = List.of(
            "a", "class", " ", "\t", "\n", "\n", "\u00E9", "e\u0301", "\uD83D\uDE00", "\u2029", "\u2028", "\u05D0");

    private final PlainModel model;
    private final GtkTextBuffer buffer;
    private final Random random = new Random(7);

    RandomEdits(PlainModel model, GtkTextBuffer buffer) {
        this.model = model;
        this.buffer = buffer;
    }

    void step() {
        int kind = random.nextInt(6);
        switch (kind) {
            case 0 -> buffer.insert(anyIter(), text() + "\r\n\r" + text());
            case 1 -> buffer.backspace(anyIter(), true, true);
            case 2 -> typeOverSelection();
            case 3 -> model.select(anyPosition(), anyPosition());
            case 4 -> buffer.insert(anyIter(), text());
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
        assertThat(textBefore(mark(buffer.getInsert()))).isEqualTo(model.textBefore(model.caret));
        assertThat(textBefore(mark(buffer.getSelectionBound()))).isEqualTo(model.textBefore(model.anchor));
    }

    private void typeOverSelection() {
        int before = model.edits;
        buffer.selectRange(anyIter(), anyIter());
        buffer.beginUserAction();
        buffer.deleteSelection(true, true);
        buffer.insertAtCursor(text());
        buffer.insertAtCursor(text());
        buffer.endUserAction();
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
        return Position.of(
                index, line.offsetByCodePoints(0, random.nextInt(line.codePointCount(0, line.length()) + 1)));
    }

    private GtkTextIter anyIter() {
        return iterAt(random.nextInt(buffer.getCharCount() + 1));
    }

    private GtkTextIter iterAt(int offset) {
        GtkTextIter iter = new GtkTextIter();
        buffer.getIterAtOffset(iter, offset);
        return iter;
    }

    private GtkTextIter mark(GtkTextMark mark) {
        GtkTextIter iter = iterAt(0);
        buffer.getIterAtMark(iter, mark);
        return iter;
    }

    private String textBefore(GtkTextIter end) {
        return iterAt(0).getSlice(end);
    }
}
