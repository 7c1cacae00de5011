package dev.livery.shell.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Severity;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Step;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A long line is one line of the document and many of the component. */
class LongLinesTest {
    private static final List<String> PIECES = List.of(
            "", "", "a", "\n", "b\nc", "\uD83D\uDE00", "word ".repeat(30), "x".repeat(4090), "[1,2],".repeat(3000));

    private TextBuffer buffer;
    private BufferEditor editor;
    private EditorWidget widget;
    private Mirror mirror;

    /** Keeps the rows from what it is told, as a toolkit does. */
    private static final class Mirror implements TextModel.Component {
        final List<String> rows = new ArrayList<>();
        Selection selection = Selection.START;
        int top;

        @Override
        public void replaced(Position start, Position end, String text) {
            String joined = rows.get(start.line()).substring(0, start.column())
                    + text
                    + rows.get(end.line()).substring(end.column());
            rows.subList(start.line(), end.line() + 1).clear();
            rows.addAll(start.line(), List.of(joined.split("\n", -1)));
        }

        @Override
        public void select(Position anchor, Position caret) {
            selection = Selection.of(anchor, caret);
        }

        @Override
        public void scrollTo(int line) {
            top = line;
        }

        @Override
        public void restyle() {}
    }

    @Test
    void randomEditsOfRowsAndOfLinesMatchAPlainStringAndAreUndone() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            String original = "short\n" + "{\"k\":\"\uD83D\uDE00\"},".repeat(3000) + "\n" + "y".repeat(4100);
            show(original);
            StringBuilder expected = new StringBuilder(original);
            for (int step = 0; step < 50; step++) {
                editAtRandom(random, expected);
                assertThat(buffer.text().contentEquals(expected))
                        .as("seed %d, step %d", seed, step)
                        .isTrue();
                assertThat(rowsOfTheModel().equals(mirror.rows)).isTrue();
                if (random.nextBoolean()) {
                    widget.recut();
                    rowsFit();
                }
            }
            while (buffer.canUndo()) {
                widget.undo();
            }
            rowsFit();
            assertThat(buffer.snapshot().sameAs(Lines.parse(original))).isTrue();
        }
    }

    @Test
    void copiedTextHasNoBreakAtACut() {
        String text = "ab".repeat(5000) + "\nend";
        show(text);
        assertThat(widget.text(Position.of(0, 0), Position.of(widget.lineCount() - 1, 3)))
                .isEqualTo(text);
    }

    @Test
    void noCutPartsACharacterFromItsAccentOrItsOtherHalf() {
        show("a" + "e\u0301\uD83D\uDC69\u200D\uD83D\uDCBB".repeat(1000));
        assertThat(mirror.rows.subList(1, mirror.rows.size()))
                .isNotEmpty()
                .allMatch(row -> row.startsWith("e") || row.startsWith("\uD83D\uDC69"));
    }

    @Test
    void keysActFromTheFarSideOfACut() {
        show("x".repeat(5000) + "\nnext");
        int last = widget.lineCount() - 2;
        Selection before = Selection.at(Position.of(0, widget.line(0).length()));
        Selection after = Selection.at(Position.of(1, 0));
        assertThat(widget.beforeStep(after, Step.BACK, false)).isEqualTo(before);
        assertThat(widget.beforeStep(before, Step.FORWARD, false)).isEqualTo(after);
        assertThat(widget.beforeStep(after, Step.TO_LINE_START, false)).isEqualTo(Selection.START);
        assertThat(widget.beforeStep(after, Step.TO_LINE_END, true))
                .isEqualTo(Selection.of(
                        after.caret(), Position.of(last, widget.line(last).length())));
        Selection nextLine = Selection.at(Position.of(last + 1, 0));
        assertThat(widget.beforeStep(nextLine, Step.BACK, false)).isEqualTo(nextLine);
    }

    @Test
    void typingKeepsTheCaretAfterTheLetterWhileRowsAreCutAnew() {
        show("x".repeat(5000));
        Position caret = Position.of(3, 10);
        int start = widget.text(Position.of(0, 0), caret).length();
        for (int i = 0; i < 300; i++) {
            mirror.replaced(caret, caret, "o");
            mirror.selection = Selection.at(Position.of(caret.line(), caret.column() + 1));
            widget.edited(caret, caret, "o");
            widget.recut();
            caret = mirror.selection.caret();
        }
        assertThat(buffer.text()).isEqualTo("x".repeat(start) + "o".repeat(300) + "x".repeat(5000 - start));
        assertThat(editor.caret()).isEqualTo(Position.of(0, start + 300));
    }

    @Test
    void aSpanIsSharedOutAmongTheRowsThatItCovers() {
        show("x".repeat(50_000));
        int first = widget.text(Position.of(0, 0), Position.of(400, 0)).length();
        int length = widget.line(399).length();
        buffer.decorate(line -> List.of(StyledSpan.of(first - 2, first + 3, TextStyle.MATCH)));
        assertThat(widget.spans(398)).isEmpty();
        assertThat(widget.spans(399)).containsExactly(StyledSpan.of(length - 2, length, TextStyle.MATCH));
        assertThat(widget.spans(400)).containsExactly(StyledSpan.of(0, 3, TextStyle.MATCH));
    }

    @Test
    void theTopPositionIsAColumnOfALongLineAndReachesALaterWidget() {
        show("x".repeat(50_000));
        widget.scrolled(400);
        Position top = editor.topPosition();
        assertThat(top.column())
                .isEqualTo(String.join("", mirror.rows.subList(0, 400)).length());
        widget.detach(mirror);
        editor.scrollTo(top);
        widget.attach(mirror);
        assertThat(mirror.top).isEqualTo(400);
    }

    @Test
    void aLongLineIsCountedAndComparedLikeAString() {
        String text = "a\uD83D\uDE00".repeat(20_000);
        Lines lines = Lines.parse(text);
        Position middle = Position.of(0, 30_000);
        Lines typed = lines.replace(middle, middle, Lines.parse("b"));
        assertThat(typed.codePointsBefore(typed.end())).isEqualTo(40_001);
        assertThat(typed.codePointsBefore(middle)).isEqualTo(text.codePointCount(0, 30_000));
        assertThat(typed.replace(middle, Position.of(0, 30_001), Lines.EMPTY).sameAs(lines))
                .isTrue();
        assertThat(typed.replace(Position.of(0, 30_001), Position.of(0, 30_002), Lines.EMPTY)
                        .sameAs(lines))
                .isFalse();
    }

    private void editAtRandom(Random random, StringBuilder expected) {
        int row = random.nextInt(mirror.rows.size());
        int other = Math.min(mirror.rows.size() - 1, row + random.nextInt(random.nextInt(5) == 0 ? 300 : 2));
        Selection range = Selection.of(placeIn(row, random), placeIn(other, random));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        int from = offsetOf(range.start());
        int to = offsetOf(range.end());
        expected.replace(from, to, piece);
        if (random.nextInt(3) == 0) {
            buffer.replace(buffer.snapshot().positionAt(from), buffer.snapshot().positionAt(to), piece);
        } else {
            mirror.replaced(range.start(), range.end(), piece);
            widget.edited(range.start(), range.end(), piece);
        }
    }

    private Position placeIn(int row, Random random) {
        String text = mirror.rows.get(row);
        int count = text.codePointCount(0, text.length());
        int column = List.of(0, count, random.nextInt(count + 1)).get(random.nextInt(3));
        return Position.of(row, text.offsetByCodePoints(0, column));
    }

    private int offsetOf(Position place) {
        return place.column()
                + IntStream.range(0, place.line())
                        .map(row -> mirror.rows.get(row).length() + (widget.continues(row + 1) ? 0 : 1))
                        .sum();
    }

    private void rowsFit() {
        assertThat(rowsOfTheModel().equals(mirror.rows)).isTrue();
        assertThat(IntStream.range(0, widget.lineCount()).filter(row -> {
                    int whole = buffer.snapshot().chars(widget.number(row) - 1).length();
                    int shown = mirror.rows.get(row).length();
                    return whole > 4096 ? shown == 0 || shown > 100 : widget.continues(row);
                }))
                .isEmpty();
    }

    private List<String> rowsOfTheModel() {
        return IntStream.range(0, widget.lineCount()).mapToObj(widget::line).toList();
    }

    private void show(String text) {
        buffer = new TextBuffer(new Failing(), "long", null, Lines.parse(text), false);
        editor = new BufferEditor(buffer, () -> Tab.of("tab", "view", ""), () -> {}, focused -> {});
        widget = new EditorWidget(editor);
        mirror = new Mirror();
        mirror.rows.addAll(rowsOfTheModel());
        widget.attach(mirror);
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
