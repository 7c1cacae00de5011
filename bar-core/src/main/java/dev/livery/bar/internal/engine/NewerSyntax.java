package dev.livery.bar.internal.engine;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the syntax of Lua 5.4 that LuaJ would misread, or refuse with a message that explains nothing. */
final class NewerSyntax {
    private static final Pattern TOKEN = Pattern.compile("(?s)(?:--)?+\\[(=*+)\\[.*?(?:]\\1]|\\z)|--[^\\r\\n]*+|~="
            + "|(\"(?:[^\"\\\\\\n]++|\\\\\\r\\n|\\\\.)*+|'(?:[^'\\\\\\n]++|\\\\\\r\\n|\\\\.)*+).?"
            + "|(//|<<|>>|[&|~]|<\\s*+(?:const|close)\\s*+>)");
    private static final Pattern ESCAPE = Pattern.compile("(?s)(\\\\u\\{\\w*+}?|\\\\z)|\\\\.");

    private NewerSyntax() {}

    /** Returns {@code LINE: message} for the first such place. */
    static Optional<String> find(String source) {
        for (Matcher token = TOKEN.matcher(source); token.find(); ) {
            String found = token.group(3);
            for (Matcher escape = ESCAPE.matcher(token.group(2) == null ? "" : token.group(2));
                    found == null && escape.find(); ) {
                found = escape.group(1);
            }
            if (found != null) {
                long line = source.substring(0, token.start() + 1).lines().count();
                return Optional.of(line + ": " + found + " needs Lua 5.4, and this runs on LuaJ, which lacks it");
            }
        }
        return Optional.empty();
    }
}
