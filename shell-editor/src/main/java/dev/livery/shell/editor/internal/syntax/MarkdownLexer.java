package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;

/**
 * Markdown. Inside a fence a state holds, from its lowest bit: the fence's length (6 bits), whether it is of tildes, its
 * language (3 bits) and that language's state. State 1, too short for a fence, is inside an HTML comment.
 */
@SuppressWarnings("EnumOrdinal") // States are never stored.
final class MarkdownLexer {
    private static final int COMMENT = 1;
    private static final int LENGTH = 63;
    private static final int TILDES = 64;
    private static final int LANGUAGE_SHIFT = 7;
    private static final int INNER_SHIFT = 10;
    private static final Syntax[] LANGUAGES = Syntax.values();

    /** The most backticks around inline code. */
    private static final int MAX_RUN_LENGTH = 8;

    private final Cursor line;

    /** What the rest of the line is known to lack, which keeps the looks ahead linear. */
    private int unclosedRuns;

    private int nextBracket;
    private int nextParenthesis;

    private MarkdownLexer(Cursor line) {
        this.line = line;
    }

    static int lex(Cursor line, int state) {
        int first = line.afterSpaces(0);
        char c = line.charAt(first);
        int run = c == '\0' ? 0 : line.runEnd(first, c) - first;
        boolean bare = line.afterSpaces(first + run) == line.text.length();
        if (state > COMMENT) {
            if (c == ((state & TILDES) != 0 ? '~' : '`') && run >= (state & LENGTH) && bare) {
                line.paintRest(TextStyle.COMMENT);
                return 0;
            }
            return fenced(line, state);
        }
        if (state == COMMENT) {
            return line.paintThrough("-->", TextStyle.COMMENT) ? new MarkdownLexer(line).inline() : COMMENT;
        }
        if (run >= 3 && (c == '~' || (c == '`' && line.text.indexOf('`', first + run) < 0))) {
            int word = line.afterSpaces(first + run);
            Syntax inner = Syntax.named(line.text.substring(word, line.wordEnd(word, "")));
            int language = inner == null || inner == Syntax.MARKDOWN ? 0 : inner.ordinal() + 1;
            line.paintRest(TextStyle.COMMENT);
            return Math.min(run, LENGTH) | (c == '~' ? TILDES : 0) | language << LANGUAGE_SHIFT;
        }
        line.at = first;
        int digits = first;
        while (Cursor.isDigit(line.charAt(digits))) {
            digits++;
        }
        if (c == '#' && run <= 6 && (bare || line.afterSpaces(first + run) > first + run)) {
            line.paintRest(TextStyle.HEADING);
        } else if (bare && run >= 3 && "=-*_".indexOf(c) >= 0) {
            line.paintRest(TextStyle.HEADING);
        } else if (c == '>' || ("-*+".indexOf(c) >= 0 && line.charAt(first + 1) == ' ')) {
            line.paint(first + run, TextStyle.NUMBER);
        } else if (digits > first && ".)".indexOf(line.charAt(digits)) >= 0 && line.charAt(digits + 1) == ' ') {
            line.paint(digits + 1, TextStyle.NUMBER);
        }
        return new MarkdownLexer(line).inline();
    }

    private static int fenced(Cursor line, int state) {
        int language = state >> LANGUAGE_SHIFT & 7;
        if (language == 0) {
            line.paintRest(TextStyle.STRING);
            return state;
        }
        int inner = LANGUAGES[language - 1].lex(line, state >> INNER_SHIFT);
        return inner << INNER_SHIFT | (state & ((1 << INNER_SHIFT) - 1));
    }

    private int inline() {
        while (line.more()) {
            char c = line.peek();
            if (c == '\\') {
                line.paint(line.at + 2, null);
            } else if (c == '`') {
                enclosed(c, 0, TextStyle.STRING);
            } else if (c == '*' || (c == '_' && !Cursor.isWordPart(line.charAt(line.at - 1)))) {
                enclosed(c, c == '*' ? MAX_RUN_LENGTH : 2 * MAX_RUN_LENGTH, TextStyle.NAME);
            } else if (c == '[') {
                link();
            } else if (c == '<' && line.sees("<!--")) {
                if (!line.paintThrough("-->", TextStyle.COMMENT)) {
                    return COMMENT;
                }
            } else if (c == 'h' && (line.sees("https://") || line.sees("http://"))) {
                line.paint(line.wordEnd(line.at, ":/.-?=&%#~+@"), TextStyle.LINK);
            } else {
                line.at++;
            }
        }
        return 0;
    }

    /** Paints from a run of marks to the next run of the same length. */
    private void enclosed(char mark, int firstBit, TextStyle style) {
        int opened = line.runEnd(line.at, mark);
        int length = opened - line.at;
        int bit = 1 << (firstBit + Math.min(length, MAX_RUN_LENGTH) - 1);
        if (length <= MAX_RUN_LENGTH && (unclosedRuns & bit) == 0 && (mark == '`' || line.charAt(opened) != ' ')) {
            int next = line.text.indexOf(mark, opened);
            while (next >= 0) {
                int end = line.runEnd(next, mark);
                if (end - next == length) {
                    line.paint(end, style);
                    return;
                }
                next = line.text.indexOf(mark, end);
            }
            unclosedRuns |= bit;
        }
        line.at = opened;
    }

    private void link() {
        nextBracket = next(']', line.at, nextBracket);
        if (line.charAt(nextBracket + 1) == '(') {
            nextParenthesis = next(')', nextBracket, nextParenthesis);
            if (nextParenthesis < line.text.length()) {
                line.paint(nextParenthesis + 1, TextStyle.LINK);
                return;
            }
        }
        line.at++;
    }

    private int next(char wanted, int from, int known) {
        int found = known > from ? known : line.text.indexOf(wanted, from);
        return found < 0 ? line.text.length() : found;
    }
}
