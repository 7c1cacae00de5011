package dev.livery.base.toml;

import java.util.List;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Runs the TOML parser and words its complaints. */
public final class TomlSyntax {
    /** Errors after the first few are mostly echoes of it. */
    private static final int MAX_ERRORS = 10;

    private static final int MAX_DEPTH = 64;
    private static final int MAX_LINES = 100_000;
    private static final int MAX_TOKENS = 500_000;
    private static final Pattern CITED_LINE = Pattern.compile("at line (\\d{1,9}),");

    /** Takes each error, with its line from 1, and its key or the empty text. */
    @FunctionalInterface
    public interface Errors {
        void add(int line, String key, String message);
    }

    private TomlSyntax() {}

    /** Returns the top-level keys, or none if it added to {@code errors}. */
    public static List<Entry> parse(String text, Errors errors) {
        ContentLines lines = new ContentLines(text, MAX_LINES, MAX_TOKENS);
        if (lines.count() > MAX_LINES) {
            errors.add(
                    lines.number(MAX_LINES + 1),
                    "",
                    "is past the limit of " + MAX_LINES + " lines that are not blank or comments");
            return List.of();
        }
        // The parser refuses such a key too, but only after seconds spent reading all of it.
        int tooDeep = lines.lineWithKeyLongerThan(2 * MAX_DEPTH);
        if (tooDeep > 0) {
            errors.add(tooDeep, "", "Nesting is too deep (more than " + MAX_DEPTH + " levels in a dotted key)");
            return List.of();
        }
        if (lines.tokens() > MAX_TOKENS) {
            errors.add(
                    lines.number(lines.count()),
                    key(lines.line(lines.count())),
                    "is past the limit of " + MAX_TOKENS + " characters in keys, numbers, signs and escapes");
            return List.of();
        }
        TomlParseResult result =
                Toml.parse(lines.text(), TomlParseOptions.defaults().withMaxNestingDepth(MAX_DEPTH));
        for (TomlParseError error :
                result.errors().subList(0, Math.min(MAX_ERRORS, result.errors().size()))) {
            int line = error.position().line();
            String cause = CITED_LINE
                    .matcher(cause(error, lines.line(line)))
                    .replaceAll(cited -> "at line " + lines.number(Integer.parseInt(cited.group(1))) + ",");
            errors.add(lines.number(line), key(lines.line(line)), cause);
        }
        return result.hasErrors() ? List.of() : Entry.of(result, "", lines);
    }

    private static String key(String line) {
        int equals = line.indexOf('=');
        String key = equals < 0 ? "" : line.substring(0, equals).strip();
        return key.matches("[\\w.-]{1,80}") ? key : "";
    }

    private static String cause(TomlParseError error, String line) {
        if (line.matches("[^=#]*=\\s*#\\p{XDigit}{3,8}\\b.*")) {
            return "a colour needs quotes, or its # starts a comment";
        }
        if (line.matches("[^=#]*=\\s*[\u201c\u201d\u2018\u2019].*")) {
            return "text needs straight quotes, not curly ones";
        }
        String message = String.valueOf(error.getMessage());
        return message.length() > 200 ? message.substring(0, 200) + "..." : message;
    }
}
