package dev.livery.base;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;

/** Quoting, white space and spelling suggestions. */
public final class Text {
    private static final int EXCERPT = 80;

    private Text() {}

    /** Whether a character is white space to a scanner. U+FEFF is, since some editors begin a file with it. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || c == '\ufeff';
    }

    /** Returns {@code text} without the {@linkplain #isSpace white space} around it. */
    public static String strip(String text) {
        return stripLeading(text).stripTrailing();
    }

    public static String stripLeading(String text) {
        int start = 0;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    /** Returns a string literal that both JSON and TOML read back as {@code text}. */
    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\ufeff') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** Returns a CSS string that no character of {@code text} can end, nor the style element around it. */
    public static String cssQuote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || "\"'\\{};<>*".indexOf(c) >= 0) {
                out.append('\\').append(Integer.toHexString(c)).append(' ');
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** Quotes a user's text for a message, cut to a length that fits a line. */
    public static String excerpt(String text) {
        return quote(text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text);
    }

    /** Returns the candidate that is the fewest edits away, ignoring case; empty if there are no candidates. */
    public static String nearest(String typed, Collection<String> candidates) {
        String word = typed.substring(0, Math.min(typed.length(), EXCERPT)).toLowerCase(Locale.ROOT);
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best;
    }

    // A letter left off the end costs a third of another edit, so "backround" finds "background_color".
    private static int distance(String typed, String candidate) {
        int[] row = new int[candidate.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = 3 * j;
        }
        for (int i = 1; i <= typed.length(); i++) {
            int diagonal = row[0];
            row[0] = 3 * i;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (typed.charAt(i - 1) == candidate.charAt(j - 1) ? 0 : 4);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j] + 3, row[j - 1] + (i == typed.length() ? 1 : 3)));
            }
        }
        return row[candidate.length()];
    }
}
