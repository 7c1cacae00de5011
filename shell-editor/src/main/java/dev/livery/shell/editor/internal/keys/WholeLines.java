package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;

/** Moves, duplicates and deletes the selected lines. A move shifts the one line beside them, however many they are. */
final class WholeLines {
    private WholeLines() {}

    static void moveUp(TextEditor editor) {
        TextDocument document = editor.document();
        Lines text = document.snapshot();
        LineRange range = LineRange.of(editor.selection());
        if (range.first() > 0 && range.last() <= lastMovable(text)) {
            Position end = endOf(text, range.last());
            edit(editor, -1, () -> {
                document.replace(end, end, "\n" + text.line(range.first() - 1));
                document.replace(startOf(range.first() - 1), startOf(range.first()), "");
            });
        }
    }

    static void moveDown(TextEditor editor) {
        TextDocument document = editor.document();
        Lines text = document.snapshot();
        LineRange range = LineRange.of(editor.selection());
        if (range.last() < lastMovable(text)) {
            Position start = startOf(range.first());
            edit(editor, 1, () -> {
                document.replace(endOf(text, range.last()), endOf(text, range.last() + 1), "");
                document.replace(start, start, text.line(range.last() + 1) + "\n");
            });
        }
    }

    /** Leaves the selection on the lower copy. */
    static void duplicate(TextEditor editor) {
        Lines text = editor.document().snapshot();
        LineRange range = LineRange.of(editor.selection());
        Position end = endOf(text, range.last());
        String copy = "\n" + text.slice(startOf(range.first()), end).text();
        edit(editor, range.count(), () -> editor.document().replace(end, end, copy));
    }

    /** Leaves the caret in its column, on the line that takes their place. */
    static void delete(TextEditor editor) {
        TextDocument document = editor.document();
        Lines text = document.snapshot();
        LineRange range = LineRange.of(editor.selection());
        boolean atEnd = range.last() == text.lineCount() - 1 && range.first() > 0;
        Position caret =
                Position.of(range.first() - (atEnd ? 1 : 0), editor.caret().column());
        document.asOneStep(() -> {
            document.replace(
                    atEnd ? endOf(text, range.first() - 1) : startOf(range.first()), startOf(range.last() + 1), "");
            editor.select(caret, caret);
        });
    }

    private static void edit(TextEditor editor, int linesDown, Runnable changes) {
        Selection before = editor.selection();
        editor.document().asOneStep(() -> {
            changes.run();
            editor.select(shifted(before.anchor(), linesDown), shifted(before.caret(), linesDown));
        });
    }

    /** The empty line after a final line break stays last, so that the file keeps that break. */
    private static int lastMovable(Lines text) {
        return text.lineCount() - (text.end().column() == 0 ? 2 : 1);
    }

    private static Position shifted(Position position, int lines) {
        return Position.of(position.line() + lines, position.column());
    }

    private static Position startOf(int line) {
        return Position.of(line, 0);
    }

    private static Position endOf(Lines text, int line) {
        return Position.of(line, text.chars(line).length());
    }
}
