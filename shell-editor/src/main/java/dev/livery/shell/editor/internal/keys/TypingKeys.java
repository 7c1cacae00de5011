package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.Shortcut;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import dev.livery.theme.Platform;
import java.util.function.BiFunction;

/** The keys that are part of typing, and so are no commands: Tab, Enter, Home and those for words. */
final class TypingKeys implements Editors.KeyHandler {
    private final EditorSettings settings;
    private final Indents indents;

    TypingKeys(EditorSettings settings, Indents indents) {
        this.settings = settings;
        this.indents = indents;
    }

    @Override
    public boolean press(TextEditor editor, Shortcut key) {
        boolean byWord = !key.meta()
                && (Platform.current() == Platform.MACOS ? key.alt() && !key.ctrl() : key.ctrl() && !key.alt());
        if (!byWord && !key.isTyping()) {
            return false;
        }
        return switch (key.key()) {
            case "Home" -> !byWord && move(editor, Stops::home, key.shift());
            case "Left" -> byWord && move(editor, Stops::previousWord, key.shift());
            case "Right" -> byWord && move(editor, Stops::nextWord, key.shift());
            case "Backspace" -> byWord && !key.shift() && edit(editor, () -> delete(editor, Stops::previousWord));
            case "Delete" -> byWord && !key.shift() && edit(editor, () -> delete(editor, Stops::nextWord));
            case "Tab" -> !byWord && edit(editor, () -> tab(editor, key.shift()));
            case "Enter" -> !byWord && settings.keepsIndent() && edit(editor, () -> Indenting.newLine(editor));
            default -> false;
        };
    }

    private void tab(TextEditor editor, boolean back) {
        Indents.Rule rule = indents.of(editor.document());
        if (back) {
            Indenting.outdent(editor, rule.indent());
        } else {
            Indenting.tab(editor, rule.indent(), rule.tabWidth());
        }
    }

    private static boolean edit(TextEditor editor, Runnable change) {
        if (editor.document().isListing()) {
            return false;
        }
        change.run();
        return true;
    }

    private static boolean move(TextEditor editor, BiFunction<Lines, Position, Position> stop, boolean selects) {
        Position to = stop.apply(editor.document().snapshot(), editor.caret());
        editor.select(selects ? editor.selection().anchor() : to, to);
        return true;
    }

    private static void delete(TextEditor editor, BiFunction<Lines, Position, Position> stop) {
        Position caret = editor.caret();
        Position other = editor.selection().isEmpty()
                ? stop.apply(editor.document().snapshot(), caret)
                : editor.selection().anchor();
        editor.document().replace(caret, other, "");
        editor.select(editor.caret(), editor.caret());
    }
}
