package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;

/** Where Home and the keys for words stop. Each toolkit has other ideas of a word, and neither suits code. */
final class Stops {
    private enum Kind {
        SPACE,
        WORD,
        SIGN,
        /** An accent or a joiner, which belongs to the character before it. */
        ATTACHED
    }

    private Stops() {}

    /** Returns the end of the line's indent, or from there its start. */
    static Position home(Lines text, Position from) {
        int indent = Indent.lengthIn(text.chars(from.line()));
        return Position.of(from.line(), from.column() == indent ? 0 : indent);
    }

    /** Returns the end of the next word or run of signs. */
    static Position nextWord(Lines text, Position from) {
        CharSequence line = text.chars(from.line());
        int at = from.column();
        if (at == line.length()) {
            return text.clamp(Position.of(from.line() + 1, 0));
        }
        Kind run = Kind.SPACE;
        while (at < line.length()) {
            int character = Character.codePointAt(line, at);
            Kind kind = kindOf(character);
            if (kind != Kind.ATTACHED) {
                if (run != Kind.SPACE && kind != run) {
                    break;
                }
                run = kind;
            }
            at += Character.charCount(character);
        }
        return Position.of(from.line(), at);
    }

    /** Returns the start of the previous word or run of signs. */
    static Position previousWord(Lines text, Position from) {
        if (from.column() == 0) {
            return from.line() == 0 ? from : text.clamp(Position.of(from.line() - 1, Integer.MAX_VALUE));
        }
        CharSequence line = text.chars(from.line());
        Kind run = Kind.SPACE;
        int stop = 0;
        for (int at = from.column(); at > 0; ) {
            int character = Character.codePointBefore(line, at);
            at -= Character.charCount(character);
            Kind kind = kindOf(character);
            if (kind != Kind.ATTACHED) {
                if (run != Kind.SPACE && kind != run) {
                    return Position.of(from.line(), stop);
                }
                run = kind;
                stop = at;
            }
        }
        return Position.of(from.line(), 0);
    }

    private static Kind kindOf(int character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT -> Kind.ATTACHED;
            case Character.SPACE_SEPARATOR -> Kind.SPACE;
            case Character.CONNECTOR_PUNCTUATION -> Kind.WORD;
            default -> character == '\t' ? Kind.SPACE : Character.isLetterOrDigit(character) ? Kind.WORD : Kind.SIGN;
        };
    }
}
