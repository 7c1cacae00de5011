package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java. A word with a capital and a small letter is taken for a type. */
final class JavaLexer {
    private static final int CODE = 0;
    private static final int COMMENT = 1;
    private static final int TEXT_BLOCK = 2;
    private static final String QUOTES = "\"\"\"";
    private static final Set<String> KEYWORDS = Set.of("""
            abstract assert boolean break byte case catch char class const continue default do double else enum \
            extends false final finally float for goto if implements import instanceof int interface long native new \
            null package private protected public return short static strictfp super switch synchronized this throw \
            throws transient true try void volatile while""".split(" ", -1));

    /** These are names too, so they count only before another word. */
    private static final Set<String> CONTEXTUAL = Set.of(
            "exports",
            "module",
            "opens",
            "permits",
            "provides",
            "record",
            "requires",
            "sealed",
            "transitive",
            "uses",
            "var",
            "when",
            "yield");

    private JavaLexer() {}

    static int lex(Cursor line, int start) {
        int state = start;
        while (line.more()) {
            if (state == COMMENT) {
                state = line.paintThrough("*/", TextStyle.COMMENT) ? CODE : COMMENT;
            } else if (state == TEXT_BLOCK) {
                int end = line.afterUnescaped(QUOTES, line.at);
                line.paint(end < 0 ? line.text.length() : end, TextStyle.STRING);
                state = end < 0 ? TEXT_BLOCK : CODE;
            } else {
                state = token(line);
            }
        }
        return state;
    }

    private static int token(Cursor line) {
        char c = line.peek();
        if (c == '/' && line.sees("//")) {
            line.paintRest(TextStyle.COMMENT);
        } else if (c == '/' && line.sees("/*")) {
            line.paint(line.at + 2, TextStyle.COMMENT);
            return COMMENT;
        } else if (c == '"' && line.sees(QUOTES)) {
            line.paint(line.at + 3, TextStyle.STRING);
            return TEXT_BLOCK;
        } else if (c == '"' || c == '\'') {
            line.paint(line.stringEnd(), TextStyle.STRING);
        } else if (!line.paints()) {
            line.at++;
        } else if (Cursor.isDigit(c) || (c == '.' && Cursor.isDigit(line.charAt(line.at + 1)))) {
            line.paint(line.numberEnd(), TextStyle.NUMBER);
        } else if (c == '@') {
            line.paint(line.wordEnd(line.at + 1, "$."), TextStyle.NAME);
        } else if (Cursor.isWordPart(c) || c == '$') {
            int end = line.sees("non-sealed") ? line.wordEnd(line.at, "-") : line.wordEnd(line.at, "$");
            line.paint(end, styleOf(line.text.substring(line.at, end), line.charAt(line.afterSpaces(end))));
        } else {
            line.at++;
        }
        return CODE;
    }

    private static @Nullable TextStyle styleOf(String word, char next) {
        if (KEYWORDS.contains(word)
                || word.equals("non-sealed")
                || (CONTEXTUAL.contains(word) && (Cursor.isWordPart(next) || next == '"'))) {
            return TextStyle.KEYWORD;
        }
        boolean capital = Character.isUpperCase(word.charAt(0));
        return capital && (word.length() == 1 || word.chars().anyMatch(Character::isLowerCase)) ? TextStyle.TYPE : null;
    }
}
