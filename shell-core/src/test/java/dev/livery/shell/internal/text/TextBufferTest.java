package dev.livery.shell.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Severity;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.LineEnding;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextBufferTest {
    private TextModel widget;

    private static final List<String> PIECES =
            List.of("a", "b", " ", "\n", "", "word\nword", "\u00e9", "x\n".repeat(700));

    /** Keeps a plain copy from what it is told, as a toolkit does. */
    private static final class Mirror implements TextModel.Component {
        final StringBuilder text;

        Mirror(String initial) {
            text = new StringBuilder(initial);
        }

        @Override
        public void replaced(Position start, Position end, String inserted) {
            text.replace(offset(start), offset(end), inserted);
        }

        @Override
        public void select(Position anchor, Position caret) {}

        @Override
        public void restyle() {}

        int offset(Position position) {
            int offset = 0;
            for (int line = 0; line < position.line(); line++) {
                offset = text.indexOf("\n", offset) + 1;
            }
            return offset + position.column();
        }
    }

    @Test
    void newLinesKeepTheFilesEndingWhenAllWereJoinedOrAReloadIsUndone() {
        TextBuffer document = shown("f", "a\r\nb");
        document.become(Lines.parse("a b"));
        assertThat(document.ending()).isEqualTo(LineEnding.CRLF);
        widget.undo();
        document.become(Lines.parse("a\nb"));
        widget.undo();
        widget.edited(Position.of(1, 1), Position.of(1, 1), "\n");
        assertThat(document.snapshot().fileText()).isEqualTo("a\r\nb\r\n");
    }

    @Test
    void randomEditsMatchAPlainStringAndAreAllUndoneToTheByte() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            String original = mixed(random, random.nextInt(1500));
            TextBuffer document = shown("d", original);
            Lines first = document.snapshot();
            Mirror mirror = new Mirror(document.text());
            widget.attach(mirror);
            for (int step = 0; step < 60; step++) {
                Position one = somewhere(document, random);
                Selection range = Selection.of(one, random.nextInt(4) == 0 ? somewhere(document, random) : one);
                String piece = PIECES.get(random.nextInt(PIECES.size()));
                switch (random.nextInt(8)) {
                    case 0 -> widget.undo();
                    case 1 -> widget.redo();
                    case 2 -> document.replace(range.anchor(), range.caret(), piece);
                    case 3 -> document.become(Lines.parse(document.snapshot().fileText() + mixed(random, 2)));
                    case 4 ->
                        document.become(Lines.parse(
                                mixed(random, 2) + document.snapshot().fileText()));
                    default -> {
                        mirror.replaced(range.start(), range.end(), piece);
                        widget.edited(range.start(), range.end(), piece);
                    }
                }
                assertThat(document.text()).as("seed %d", seed).isEqualTo(mirror.text.toString());
                assertThat(Lines.parse(document.snapshot().fileText()).text()).isEqualTo(document.text());
                assertThat(document.snapshot().sameAs(first))
                        .isEqualTo(document.snapshot().fileText().equals(original));
            }
            while (document.canUndo()) {
                widget.undo();
            }
            assertThat(document.snapshot().fileText()).as("seed %d", seed).isEqualTo(original);
            assertThat(first.fileText()).isEqualTo(original);
        }
    }

    @Test
    void aWordTypedOrARunOfDeletionsIsOneStep() {
        TextBuffer document = shown("d", "");
        for (char key : "one two".toCharArray()) {
            widget.edited(document.snapshot().end(), document.snapshot().end(), "" + key);
        }
        widget.edited(Position.of(0, 6), Position.of(0, 7), "");
        widget.edited(Position.of(0, 5), Position.of(0, 6), "");
        List<String> seen = new ArrayList<>();
        while (document.canUndo()) {
            widget.undo();
            seen.add(document.text());
        }
        assertThat(seen).containsExactly("one two", "one ", "");
    }

    @Test
    void groupedChangesAreOneStepAndNewLinesGetTheUsualEnding() {
        TextBuffer document = shown("d", "a\r\nb\nc\r\n");
        document.asOneStep(() -> {
            document.replace(Position.of(2, 0), Position.of(2, 1), "x\ny");
            document.replace(Position.of(0, 0), Position.of(0, 1), "\0");
        });
        assertThat(document.snapshot().fileText()).isEqualTo("\u2400\r\nb\nx\r\ny\r\n");
        widget.undo();
        assertThat(document.snapshot().fileText()).isEqualTo("a\r\nb\nc\r\n");
    }

    private static String mixed(Random random, int lines) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines; line++) {
            text.append("z".repeat(random.nextInt(4)))
                    .append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        }
        return text + (random.nextBoolean() ? "end" : "");
    }

    private static Position somewhere(TextBuffer document, Random random) {
        int line = random.nextInt(document.lineCount());
        return Position.of(line, random.nextInt(document.line(line).length() + 1));
    }

    private TextBuffer shown(String name, String text) {
        TextBuffer buffer = new TextBuffer(new Failing(), name, null, Lines.parse(text), false);
        widget = new EditorWidget(new BufferEditor(buffer, () -> Tab.of("tab", "view", ""), () -> {}, editor -> {}));
        return buffer;
    }

    private static final class Failing implements Reporter {
        @Override
        public void notice(Severity severity, String message) {
            throw new AssertionError(message);
        }

        @Override
        public void report(String what, Throwable failure) {
            throw new AssertionError(what, failure);
        }
    }
}
