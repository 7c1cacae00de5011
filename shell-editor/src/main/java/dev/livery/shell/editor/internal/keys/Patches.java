package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import java.util.ArrayList;
import java.util.List;

/** Small changes within lines, made as one step. The selection stays on its text. Add them in the text's order. */
final class Patches {
    /** Separate changes move markers and other carets exactly, but each costs a redraw. */
    private static final int MAX_SEPARATE = 100;

    private record Patch(int line, int column, int removed, String text, boolean trailing) {}

    private final List<Patch> patches = new ArrayList<>();

    /** Inserts text in front of a caret that is there. */
    void insert(int line, int column, String text) {
        patches.add(new Patch(line, column, 0, text, false));
    }

    /** Inserts text behind a caret that is there. */
    void append(int line, int column, String text) {
        patches.add(new Patch(line, column, 0, text, true));
    }

    void remove(int line, int column, int count) {
        if (count > 0) {
            patches.add(new Patch(line, column, count, "", false));
        }
    }

    void applyTo(TextEditor editor) {
        if (patches.isEmpty()) {
            return;
        }
        Selection before = editor.selection();
        TextDocument document = editor.document();
        document.asOneStep(() -> {
            if (patches.size() > MAX_SEPARATE) {
                document.become(patched(document.snapshot()));
            } else {
                for (Patch patch : patches.reversed()) {
                    document.replace(
                            Position.of(patch.line(), patch.column()),
                            Position.of(patch.line(), patch.column() + patch.removed()),
                            patch.text());
                }
            }
            editor.select(moved(before.anchor(), before), moved(before.caret(), before));
        });
    }

    /** Each line keeps its own ending. */
    private Lines patched(Lines text) {
        int first = patches.getFirst().line();
        int last = patches.getLast().line();
        StringBuilder result = new StringBuilder();
        int next = 0;
        for (int index = first; index <= last; index++) {
            String line = text.line(index);
            int copied = 0;
            for (; next < patches.size() && patches.get(next).line() == index; next++) {
                Patch patch = patches.get(next);
                result.append(line, copied, patch.column()).append(patch.text());
                copied = patch.column() + patch.removed();
            }
            result.append(line, copied, line.length())
                    .append(index < last ? text.ending(index).text() : "");
        }
        return text.replace(
                Position.of(first, 0), Position.of(last, text.line(last).length()), Lines.parse(result.toString()));
    }

    /** What is inserted at either end of a selection becomes part of it. */
    private Position moved(Position position, Selection selection) {
        int column = position.column();
        for (Patch patch : patches.reversed()) {
            boolean stays = selection.isEmpty() ? patch.trailing() : position.equals(selection.start());
            if (patch.line() == position.line() && (column > patch.column() || (column == patch.column() && !stays))) {
                column = Math.max(patch.column(), column - patch.removed())
                        + patch.text().length();
            }
        }
        return Position.of(position.line(), column);
    }
}
