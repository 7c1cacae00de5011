package dev.livery.base.toml;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * TOML text without its blank and comment lines. The parser's time grows faster than the square of a run of such lines:
 * a thousand take seconds.
 */
final class ContentLines {
    private final List<String> lines = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    /** The delimiter of the string that is open, or empty. */
    private String open = "";

    private int tokens;
    private int mostDots;
    private int lineWithMostDots;

    /** Stops after the line that passes a limit. */
    ContentLines(String text, int maxLines, int maxTokens) {
        int number = 0;
        for (Iterator<String> all = text.lines().iterator();
                all.hasNext() && count() <= maxLines && tokens <= maxTokens; ) {
            // The parser does not take U+FEFF for white space.
            String line = number == 0 ? Text.stripLeading(all.next()) : all.next();
            number++;
            if (!open.isEmpty() || hasContent(line)) {
                lines.add(line);
                numbers.add(number);
                followStrings(line);
            }
        }
    }

    int count() {
        return lines.size();
    }

    /** Returns the most tokens that the text can hold. The parser keeps some hundred bytes for each. */
    int tokens() {
        return tokens;
    }

    /** Returns the file's line that has a key of more than {@code parts} dotted parts, or 0. */
    int lineWithKeyLongerThan(int parts) {
        return mostDots >= parts ? lineWithMostDots : 0;
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** Returns the text of a line that the parser named. */
    String line(int parsed) {
        return lines.get(index(parsed));
    }

    /** Returns the file's number for a line that the parser named. */
    int number(int parsed) {
        return numbers.get(index(parsed));
    }

    private int index(int parsed) {
        return Math.max(1, Math.min(parsed, lines.size())) - 1;
    }

    private static boolean hasContent(String line) {
        int at = 0;
        while (at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    /** Any character outside a string may be a token. An escape inside one costs the parser as much as four. */
    private int tokensFor(char c) {
        if (c == ' ' || c == '\t') {
            return 0;
        }
        if (open.isEmpty()) {
            return 1;
        }
        return c == '\\' || c == '"' || c == '\'' || c < ' ' || c == 0x7f ? 4 : 0;
    }

    private void followStrings(String line) {
        int dots = 0;
        int at = 0;
        while (at < line.length() && !(open.isEmpty() && line.charAt(at) == '#')) {
            char c = line.charAt(at);
            tokens += tokensFor(c);
            if (open.isEmpty() && (c == '=' || c == ',')) {
                dots = 0;
            } else if (open.isEmpty() && c == '.' && ++dots > mostDots) {
                mostDots = dots;
                lineWithMostDots = numbers.get(numbers.size() - 1);
            }
            if (open.isEmpty() && (c == '"' || c == '\'')) {
                String triple = String.valueOf(c).repeat(3);
                open = line.startsWith(triple, at) ? triple : String.valueOf(c);
                at += open.length();
            } else if (!open.isEmpty() && line.startsWith(open, at)) {
                // Of four or five quotes, the last three end the string.
                boolean more = open.length() == 3 && line.startsWith(open, at + 1);
                at += more ? 1 : open.length();
                open = more ? open : "";
            } else {
                at += c == '\\' && open.startsWith("\"") ? 2 : 1;
            }
        }
        if (open.length() == 1) {
            open = "";
        }
    }
}
