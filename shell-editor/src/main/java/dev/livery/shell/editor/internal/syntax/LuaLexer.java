package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;
import java.util.Set;

/** Lua 5.4. A state is a kind in two bits, under the level of a long bracket or the quote of a continued string. */
final class LuaLexer {
    private static final int CODE = 0;
    private static final int LONG_STRING = 1;
    private static final int LONG_COMMENT = 2;
    private static final int STRING = 3;
    private static final Set<String> KEYWORDS = Set.of("""
            and break do else elseif end false for function goto if in local nil not or repeat return then true \
            until while""".split(" ", -1));

    private LuaLexer() {}

    static int lex(Cursor line, int start) {
        int state = start;
        while (line.more()) {
            state = switch (state & 3) {
                case CODE -> token(line);
                case STRING -> string(line, state);
                default -> longBracket(line, state);
            };
        }
        return state;
    }

    private static int token(Cursor line) {
        char c = line.peek();
        boolean comment = c == '-' && line.sees("--");
        int bracket = comment ? line.at + 2 : line.at;
        int second = line.charAt(bracket) == '[' ? line.runEnd(bracket + 1, '=') : -1;
        if (line.charAt(second) == '[') {
            line.paint(second + 1, comment ? TextStyle.COMMENT : TextStyle.STRING);
            return (second - bracket - 1) << 2 | (comment ? LONG_COMMENT : LONG_STRING);
        } else if (comment || (line.at == 0 && line.sees("#!"))) {
            line.paintRest(TextStyle.COMMENT);
        } else if (c == '"' || c == '\'') {
            line.paint(line.at + 1, TextStyle.STRING);
            return string(line, c << 2 | STRING);
        } else if (!line.paints()) {
            line.at++;
        } else if (Cursor.isDigit(c)) {
            // Not numberEnd alone: the sign of "1e--" starts a comment.
            int end = line.numberEnd();
            line.paint(line.charAt(end - 1) == '-' ? end - 1 : end, TextStyle.NUMBER);
        } else if (Cursor.isWordPart(c)) {
            int end = line.wordEnd(line.at, "");
            boolean called = "({\"'".indexOf(line.charAt(line.afterSpaces(end))) >= 0;
            boolean keyword = KEYWORDS.contains(line.text.substring(line.at, end));
            line.paint(end, keyword ? TextStyle.KEYWORD : called ? TextStyle.TYPE : null);
        } else {
            line.at++;
        }
        return CODE;
    }

    private static int string(Cursor line, int state) {
        int end = line.afterUnescaped(state >> 2 == '"' ? "\"" : "'", line.at);
        line.paint(end < 0 ? line.text.length() : end, TextStyle.STRING);
        return end < 0 && (line.text.endsWith("\\") || line.text.endsWith("\\z")) ? state : CODE;
    }

    private static int longBracket(Cursor line, int state) {
        TextStyle style = (state & 3) == LONG_COMMENT ? TextStyle.COMMENT : TextStyle.STRING;
        while (line.paintThrough("]", style)) {
            int second = line.runEnd(line.at, '=');
            if (second - line.at == state >> 2 && line.charAt(second) == ']') {
                line.paint(second + 1, style);
                return CODE;
            }
        }
        return state;
    }
}
