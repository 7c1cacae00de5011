package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextEditor;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The signs that make one line a comment. The second is empty unless the language has only block comments. */
record Comments(String start, String end) {
    static Optional<Comments> of(Language language) {
        Comments comments = language.lineComment().isEmpty()
                ? new Comments(language.blockCommentStart(), language.blockCommentEnd())
                : new Comments(language.lineComment(), "");
        return comments.start().isEmpty() ? Optional.empty() : Optional.of(comments);
    }

    /** Uncomments the selected lines if all are comments, and otherwise comments them. Blank ones stay as they are. */
    void toggle(TextEditor editor) {
        Lines text = editor.document().snapshot();
        LineRange range = LineRange.of(editor.selection());
        List<Integer> lines = IntStream.rangeClosed(range.first(), range.last())
                .filter(index -> range.count() == 1 || !text.line(index).isBlank())
                .boxed()
                .toList();
        Patches patches = new Patches();
        if (lines.stream().allMatch(index -> isComment(text.line(index)))) {
            lines.forEach(index -> uncomment(index, text.line(index), patches));
        } else {
            int column = sharedIndent(text, lines);
            for (int index : lines) {
                patches.insert(index, column, start + " ");
                if (!end.isEmpty()) {
                    patches.append(index, text.line(index).length(), " " + end);
                }
            }
        }
        patches.applyTo(editor);
    }

    private boolean isComment(String line) {
        int from = Indent.lengthIn(line);
        return line.startsWith(start, from)
                && !continuesWord(line, from + start.length())
                && (end.isEmpty() || (endIn(line) > 0 && line.indexOf(end, from + start.length()) == endIn(line)));
    }

    /** A sign such as REM may be the start of another word. */
    private static boolean continuesWord(String line, int at) {
        return at < line.length() && Character.isLetter(line.charAt(at - 1)) && Character.isLetter(line.charAt(at));
    }

    private void uncomment(int index, String line, Patches patches) {
        int from = Indent.lengthIn(line);
        int body = from + start.length() + (line.startsWith(" ", from + start.length()) ? 1 : 0);
        patches.remove(index, from, body - from);
        if (!end.isEmpty()) {
            int at = endIn(line);
            int gap = at > body && line.charAt(at - 1) == ' ' ? 1 : 0;
            patches.remove(index, at - gap, gap + end.length());
        }
    }

    private int endIn(String line) {
        return line.stripTrailing().length() - end.length();
    }

    private static int sharedIndent(Lines text, List<Integer> lines) {
        String first = text.line(lines.getFirst());
        int shared = Indent.lengthIn(first);
        for (int index : lines) {
            String line = text.line(index);
            int same = 0;
            while (same < Math.min(shared, line.length()) && line.charAt(same) == first.charAt(same)) {
                same++;
            }
            shared = same;
        }
        return shared;
    }
}
