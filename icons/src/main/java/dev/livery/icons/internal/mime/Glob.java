package dev.livery.icons.internal.mime;

import java.util.regex.Pattern;

/** The type that a pattern of names stands for. The pattern of one that ignores case is in lower case. */
record Glob(String type, int weight, boolean caseSensitive) {

    /** Translates a pattern of {@code fnmatch}. */
    static Pattern compile(String pattern) {
        StringBuilder regex = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            int c = pattern.codePointAt(at);
            int close = c == '[' ? pattern.indexOf(']', at + 2) : -1;
            if (close > 0) {
                String members = pattern.substring(at + 1, close).replaceAll("[\\\\\\[\\]&]", "\\\\$0");
                regex.append('[').append(members.replaceFirst("^!", "^")).append(']');
                at = close + 1;
            } else {
                regex.append(c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)));
                at += Character.charCount(c);
            }
        }
        return Pattern.compile(regex.toString(), Pattern.DOTALL);
    }
}
