package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;

/** Tab, Shift+Tab and Enter. */
final class Indenting {
    /** So far out in a line, there is nothing to line up with. */
    private static final int MAX_MEASURED = 4_096;

    private Indenting() {}

    /** Indents the selected lines, or with no selection fills up to the next stop. */
    static void tab(TextEditor editor, Indent indent, int tabWidth) {
        if (!editor.selection().isEmpty()) {
            indent(editor, indent);
        } else if (indent.tabs()) {
            editor.replaceSelection("\t");
        } else {
            Position caret = editor.caret();
            int width = caret.column() > MAX_MEASURED
                    ? 0
                    : width(editor.document().snapshot().chars(caret.line()), caret.column(), tabWidth);
            editor.replaceSelection(" ".repeat(indent.size() - width % indent.size()));
        }
    }

    static void indent(TextEditor editor, Indent indent) {
        LineRange range = LineRange.of(editor.selection());
        Patches patches = new Patches();
        for (int index = range.first(); index <= range.last(); index++) {
            CharSequence line = editor.document().snapshot().chars(index);
            if (!line.isEmpty() || range.count() == 1) {
                // Spaces in front of a tab would not move the text.
                patches.insert(index, indent.tabs() ? 0 : run(line, '\t', line.length()), indent.text());
            }
        }
        patches.applyTo(editor);
    }

    static void outdent(TextEditor editor, Indent indent) {
        LineRange range = LineRange.of(editor.selection());
        Patches patches = new Patches();
        for (int index = range.first(); index <= range.last(); index++) {
            CharSequence line = editor.document().snapshot().chars(index);
            int spaces = run(line, ' ', indent.size());
            boolean tab = spaces < Math.min(indent.size(), line.length()) && line.charAt(spaces) == '\t';
            patches.remove(index, 0, tab ? spaces + 1 : spaces);
        }
        patches.applyTo(editor);
    }

    /** Starts a line with as much of this one's indent as lies before the caret. */
    static void newLine(TextEditor editor) {
        Position start = editor.selection().start();
        CharSequence line = editor.document().snapshot().chars(start.line());
        editor.replaceSelection("\n" + line.subSequence(0, Math.min(Indent.lengthIn(line), start.column())));
    }

    private static int run(CharSequence line, char wanted, int most) {
        int count = 0;
        while (count < Math.min(most, line.length()) && line.charAt(count) == wanted) {
            count++;
        }
        return count;
    }

    private static int width(CharSequence line, int end, int tabWidth) {
        int width = 0;
        for (int at = 0; at < end; at += Character.charCount(Character.codePointAt(line, at))) {
            width += line.charAt(at) == '\t' ? tabWidth - width % tabWidth : 1;
        }
        return width;
    }
}
