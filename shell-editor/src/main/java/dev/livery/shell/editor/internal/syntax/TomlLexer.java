package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;

/** TOML. A state is the kind of an open string in two bits, under the depth of open arrays. */
final class TomlLexer {
    private static final int BASIC = 1;
    private static final int LITERAL = 2;
    private static final int MAX_DEPTH = 1000;

    private final Cursor line;
    private int string;
    private int depth;

    /** Where the last look ahead for an equals sign stopped, so that none passes the same text twice. */
    private int lookedTo;

    private TomlLexer(Cursor line, int state) {
        this.line = line;
        string = state & 3;
        depth = state >> 2;
    }

    static int lex(Cursor line, int state) {
        TomlLexer lexer = new TomlLexer(line, state);
        if (state == 0 && line.charAt(line.afterSpaces(0)) == '[') {
            line.at = line.afterSpaces(0);
            line.paint(line.runEnd(lexer.keyEnd(line.runEnd(line.at, '[')), ']'), TextStyle.HEADING);
        }
        while (line.more()) {
            if (lexer.string != 0) {
                lexer.longString();
            } else {
                lexer.token();
            }
        }
        return lexer.depth << 2 | lexer.string;
    }

    private void token() {
        char c = line.peek();
        boolean quote = c == '"' || c == '\'';
        if (c == '#') {
            line.paintRest(TextStyle.COMMENT);
        } else if (quote && line.charAt(line.at + 1) == c && line.charAt(line.at + 2) == c) {
            string = c == '"' ? BASIC : LITERAL;
            line.paint(line.at + 3, TextStyle.STRING);
        } else if (quote || Cursor.isWordPart(c) || c == '-' || c == '+') {
            keyOrValue(quote);
        } else {
            depth = Math.clamp(depth + (c == '[' ? 1L : c == ']' ? -1L : 0L), 0, MAX_DEPTH);
            line.at++;
        }
    }

    private void keyOrValue(boolean quoted) {
        if (line.at >= lookedTo) {
            lookedTo = keyEnd(line.at);
            if (line.charAt(lookedTo) == '=') {
                line.paint(
                        line.at
                                + line.text
                                        .substring(line.at, lookedTo)
                                        .stripTrailing()
                                        .length(),
                        TextStyle.NAME);
                return;
            }
        }
        if (quoted) {
            line.paint(quotedEnd(line.at), TextStyle.STRING);
            return;
        }
        int end = line.wordEnd(line.at, "-+.:");
        switch (line.text.substring(line.at, end)) {
            case "true", "false" -> line.paint(end, TextStyle.KEYWORD);
            case "inf", "nan" -> line.paint(end, TextStyle.NUMBER);
            default -> line.paint(end, Character.isLetter(line.peek()) ? null : TextStyle.NUMBER);
        }
    }

    private int keyEnd(int from) {
        int end = line.wordEnd(from, "-. \t");
        while (line.charAt(end) == '"' || line.charAt(end) == '\'') {
            end = line.wordEnd(quotedEnd(end), "-. \t");
        }
        return end;
    }

    private int quotedEnd(int quote) {
        int end = line.charAt(quote) == '"'
                ? line.afterUnescaped("\"", quote + 1)
                : line.text.indexOf('\'', quote + 1) + 1;
        return end <= 0 ? line.text.length() : end;
    }

    private void longString() {
        int end = string == BASIC ? line.afterUnescaped("\"\"\"", line.at) : line.text.indexOf("'''", line.at);
        if (end < 0) {
            line.paintRest(TextStyle.STRING);
        } else {
            // The text may end in quotes of its own.
            line.paint(line.runEnd(end, string == BASIC ? '"' : '\''), TextStyle.STRING);
            string = 0;
        }
    }
}
