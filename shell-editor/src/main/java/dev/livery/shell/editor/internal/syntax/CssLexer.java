package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;

/** CSS, nested rules too. A state is the place in two bits and a bit for a comment, under the depth of braces. */
final class CssLexer {
    private static final int START = 0;
    private static final int SELECTOR = 1;
    private static final int VALUE = 2;
    private static final int IN_COMMENT = 4;
    private static final int MAX_DEPTH = 1000;

    private final Cursor line;
    private int place;
    private boolean inComment;
    private int depth;

    /** The next brace or semicolon, kept so that no look ahead passes the same text twice. */
    private int stop = -1;

    private CssLexer(Cursor line, int state) {
        this.line = line;
        place = state & 3;
        inComment = (state & IN_COMMENT) != 0;
        depth = state >> 3;
    }

    static int lex(Cursor line, int state) {
        CssLexer lexer = new CssLexer(line, state);
        while (line.more()) {
            lexer.token();
        }
        return lexer.depth << 3 | (lexer.inComment ? IN_COMMENT : 0) | lexer.place;
    }

    private void token() {
        char c = line.peek();
        if (inComment) {
            inComment = !line.paintThrough("*/", TextStyle.COMMENT);
        } else if (c == '/' && line.sees("/*")) {
            line.paint(line.at + 2, TextStyle.COMMENT);
            inComment = true;
        } else if (c == '"' || c == '\'') {
            line.paint(line.stringEnd(), TextStyle.STRING);
        } else if (c == '{' || c == '}' || c == ';') {
            depth = Math.clamp(depth + (c == '{' ? 1L : c == '}' ? -1L : 0L), 0, MAX_DEPTH);
            place = START;
            line.at++;
        } else if (c == '@' || c == '!') {
            place = place == START ? VALUE : place;
            line.paint(line.wordEnd(line.at + 1, "-"), TextStyle.KEYWORD);
        } else if (!Cursor.isWordPart(c) && "-.#:".indexOf(c) < 0) {
            line.at++;
        } else if (place == START) {
            int end = line.wordEnd(line.at, "-");
            place = isProperty(end) ? VALUE : SELECTOR;
            line.paint(end, place == VALUE ? TextStyle.NAME : TextStyle.KEYWORD);
        } else if (place == SELECTOR) {
            line.paint(line.wordEnd(line.at + 1, "-"), Cursor.isWordPart(c) ? TextStyle.KEYWORD : TextStyle.TYPE);
        } else {
            value(c);
        }
    }

    /** {@code a:hover} looks like a declaration until its brace. */
    private boolean isProperty(int end) {
        if (depth == 0 || end == line.at || line.charAt(line.afterSpaces(end)) != ':') {
            return false;
        }
        stop = Math.max(stop, end);
        while (stop < line.text.length() && "{};".indexOf(line.charAt(stop)) < 0) {
            stop++;
        }
        return line.charAt(stop) != '{';
    }

    private void value(char c) {
        char next = line.charAt(line.at + 1);
        if (c == '#' || Cursor.isDigit(c) || ((c == '-' || c == '.') && (Cursor.isDigit(next) || next == '.'))) {
            line.paint(line.wordEnd(line.at + 1, ".%"), TextStyle.NUMBER);
        } else if (c == ':' || c == '.') {
            line.at++;
        } else {
            int end = line.wordEnd(line.at, "-");
            boolean url = line.text.regionMatches(true, line.at, "url(", 0, 4);
            line.paint(end, line.charAt(end) == '(' ? TextStyle.TYPE : line.sees("--") ? TextStyle.NAME : null);
            if (url && "\"'".indexOf(line.charAt(line.afterSpaces(end + 1))) < 0) {
                int close = line.text.indexOf(')', ++line.at);
                line.paint(close < 0 ? line.text.length() : close, TextStyle.STRING);
            }
        }
    }
}
