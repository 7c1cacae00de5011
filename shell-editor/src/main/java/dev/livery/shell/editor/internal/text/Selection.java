package dev.livery.shell.editor.internal.text;

import dev.livery.shell.internal.frontend.TextModel.Position;

/** The selected text, which is none when the anchor is at the caret. */
public record Selection(Position anchor, Position caret) {
    public static final Selection START = at(new Position(0, 0));

    public static Selection at(Position caret) {
        return new Selection(caret, caret);
    }

    public Position start() {
        return isBefore(caret, anchor) ? caret : anchor;
    }

    public Position end() {
        return isBefore(caret, anchor) ? anchor : caret;
    }

    public boolean isEmpty() {
        return anchor.equals(caret);
    }

    public static boolean isBefore(Position a, Position b) {
        return a.line() != b.line() ? a.line() < b.line() : a.column() < b.column();
    }
}
