package dev.livery.bar.internal.waybar.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A selector, a declaration or an at-rule. The four texts of all statements, joined, are the sheet.
 *
 * @param before the spaces and comments in front of it
 * @param after those between it and its end
 * @param end a brace or a semicolon, or empty at the end of the file
 * @param line where the body starts
 */
record Statement(String before, String body, String after, String end, int line) {
    static final String COMMENT = "/\\*(?s:.*?)(?:\\*/|\\z)";
    static final String STRING = "\"(?:[^\"\\\\\\n]|\\\\(?s:.))*+\"|'(?:[^'\\\\\\n]|\\\\(?s:.))*+'";
    static final String BARE_URL = "(?i:url)\\([^\"'()\\n]*+\\)";

    private static final String OPAQUE = COMMENT + "|" + STRING + "|" + BARE_URL + "|\\\\.";
    private static final Pattern TOKEN = Pattern.compile("(\\s++|" + COMMENT + ")|([{};])|" + OPAQUE + "|(?s:.)");

    static List<Statement> split(String css) {
        List<Statement> all = new ArrayList<>();
        Matcher token = TOKEN.matcher(css);
        int line = 1;
        for (int at = 0; at < css.length(); ) {
            int first = -1;
            int last = at;
            int stop = at;
            String end = "";
            while (end.isEmpty() && token.find()) {
                if (token.start(2) >= 0) {
                    end = token.group();
                } else {
                    stop = token.end();
                    if (token.start(1) < 0) {
                        first = first < 0 ? token.start() : first;
                        last = stop;
                    }
                }
            }
            if (first < 0) {
                first = stop;
                last = stop;
            }
            line += breaks(css.substring(at, first));
            all.add(new Statement(
                    css.substring(at, first), css.substring(first, last), css.substring(last, stop), end, line));
            line += breaks(css.substring(first, stop));
            at = stop + end.length();
        }
        return all;
    }

    /** Returns a pattern for {@link #replace}. The expression's own groups start at 2. */
    static Pattern inCode(String expression) {
        return Pattern.compile("(" + OPAQUE + ")|" + expression);
    }

    /** Replaces matches, but not those in comments, strings and addresses. */
    static String replace(String text, Pattern inCode, Function<MatchResult, String> replacement) {
        return inCode.matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(match.group(1) != null ? match.group() : replacement.apply(match)));
    }

    /** Returns the text with a space for each comment, and with empty strings and addresses. */
    static String bare(String text) {
        return Pattern.compile(OPAQUE)
                .matcher(text)
                .replaceAll(match -> match.group().startsWith("/*") ? " " : "_");
    }

    private static int breaks(String text) {
        return (int) text.chars().filter(character -> character == '\n').count();
    }
}
