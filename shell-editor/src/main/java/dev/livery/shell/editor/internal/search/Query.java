package dev.livery.shell.editor.internal.search;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What to look for. */
record Query(String text, boolean matchCase, boolean wholeWord, boolean regex) {
    static final Query NONE = new Query("", false, false, false);
    static final int MAX_LENGTH = 10_000;

    Query withText(String next) {
        return new Query(next, matchCase, wholeWord, regex);
    }

    /** Returns the query that finds exactly this text. */
    Query withLiteral(String literal) {
        return withText(regex ? literal.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : literal);
    }

    /** Returns a check box for each option. */
    List<Element> options(Consumer<UnaryOperator<Query>> change) {
        return List.of(
                Ui.check("Case", matchCase, on -> change.accept(q -> new Query(q.text, on, q.wholeWord, q.regex))),
                Ui.check("Word", wholeWord, on -> change.accept(q -> new Query(q.text, q.matchCase, on, q.regex))),
                Ui.check("Regex", regex, on -> change.accept(q -> new Query(q.text, q.matchCase, q.wholeWord, on))));
    }

    Pattern compile() {
        if (text.length() > MAX_LENGTH) {
            throw new SearchException("The text to find is longer than " + Counts.count(MAX_LENGTH, "character"));
        }
        int flags = Pattern.MULTILINE
                | Pattern.UNIX_LINES
                | Pattern.UNICODE_CHARACTER_CLASS
                | (matchCase ? 0 : Pattern.CASE_INSENSITIVE);
        String source = regex ? text : Pattern.quote(text);
        try {
            Pattern bare = Pattern.compile(source, flags);
            return wholeWord ? asWord(source, flags) : bare;
        } catch (PatternSyntaxException e) {
            String where = e.getIndex() < 0 ? "" : " near character " + Math.min(e.getIndex() + 1, text.length());
            throw new SearchException("Bad pattern: " + e.getDescription() + where);
        }
    }

    private static Pattern asWord(String source, int flags) {
        // A pattern may end inside a quotation or a comment, which would swallow the closing parenthesis.
        String end = source.lastIndexOf("\\Q") > source.lastIndexOf("\\E") && !source.contains("\\\\Q") ? "\\E" : "";
        return Pattern.compile("(?<!\\w)(?:" + source + end + "(?x)\n)(?!\\w)", flags);
    }
}
