package dev.livery.shell.editor.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What takes a match's place: plain text, or after a regular expression, text with groups and escapes. */
final class Template {
    private static final Pattern SPECIAL = Pattern.compile("\\\\([nt\\\\$])|\\$(\\d)|\\$\\{(\\w+)}");

    private final List<Function<MatchResult, String>> parts = new ArrayList<>();

    Template(String typed, Pattern pattern, boolean regex) {
        String text = typed.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\u2400');
        Matcher special = SPECIAL.matcher(text);
        int from = 0;
        while (regex && special.find()) {
            add(text.substring(from, special.start()));
            from = special.end();
            if (special.group(1) != null) {
                add(special.group(1).replace('n', '\n').replace('t', '\t'));
            } else {
                int group = group(Objects.requireNonNullElse(special.group(2), special.group(3)), pattern);
                parts.add(match -> Objects.requireNonNullElse(match.group(group), ""));
            }
        }
        add(text.substring(from));
    }

    /** Returns the text for a match, which may have {@code room} characters. */
    String expand(MatchResult match, int room) {
        StringBuilder text = new StringBuilder();
        for (Function<MatchResult, String> part : parts) {
            if (text.append(part.apply(match)).length() > room) {
                throw new SearchException("Nothing was replaced: the text would grow too large");
            }
        }
        return text.toString();
    }

    private void add(String literal) {
        parts.add(match -> literal);
    }

    private static int group(String name, Pattern pattern) {
        int group = name.matches("\\d{1,4}")
                ? Integer.parseInt(name)
                : pattern.namedGroups().getOrDefault(name, -1);
        if (group < 0 || group > pattern.matcher("").groupCount()) {
            throw new SearchException("The pattern has no group " + name + "; write \\$ for a dollar sign");
        }
        return group;
    }
}
