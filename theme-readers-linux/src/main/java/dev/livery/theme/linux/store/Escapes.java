package dev.livery.theme.linux.store;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The backslash escapes and the variables of INI files. */
public final class Escapes {
    private Escapes() {}

    /** An unknown escape stays as it is. {@code \xNN} is a byte of UTF-8. */
    static String decode(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        int size = 0;
        int at = 0;
        while (at < bytes.length) {
            int next = bytes[at++];
            if (next == '\\' && at < bytes.length) {
                int simple = "stnr\\".indexOf(bytes[at]);
                int hex = bytes[at] == 'x' && at + 2 < bytes.length
                        ? Character.digit(bytes[at + 1], 16) << 4 | Character.digit(bytes[at + 2], 16)
                        : -1;
                if (simple >= 0) {
                    next = " \t\n\r\\".charAt(simple);
                    at++;
                } else if (hex >= 0) {
                    next = hex;
                    at += 3;
                }
            }
            bytes[size++] = (byte) next;
        }
        return new String(bytes, 0, size, UTF_8);
    }

    /** To {@code QSettings} a number, hexadecimal or octal and of any length, is a unit of UTF-16. */
    static String decodeQt(String text) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && at < text.length()) {
                next = text.charAt(at++);
                int simple = "abfnrtv".indexOf(next);
                if (simple >= 0) {
                    next = "\7\b\f\n\r\t\13".charAt(simple);
                } else if (next == 'x' || (next >= '0' && next <= '7')) {
                    int radix = next == 'x' ? 16 : 8;
                    int unit = next == 'x' ? 0 : next - '0';
                    while (at < text.length() && Character.digit(text.charAt(at), radix) >= 0) {
                        unit = unit * radix + Character.digit(text.charAt(at++), radix);
                    }
                    next = (char) unit;
                }
            }
            result.append(next);
        }
        return result.toString();
    }

    /** Replaces {@code $NAME}, <code>${NAME}</code> and {@code $$}. Commands in {@code $(...)} stay text. */
    public static String expand(String text, Session session) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        // A value that grows this long is refused whenever it is used.
        while (at < text.length() && result.length() <= Setting.MAX_TEXT) {
            char next = text.charAt(at++);
            if (next != '$' || at == text.length()) {
                result.append(next);
            } else if (text.charAt(at) == '$') {
                result.append(text.charAt(at++));
            } else if (text.charAt(at) == '{') {
                int close = text.indexOf('}', at);
                int end = close < 0 ? text.length() : close;
                result.append(session.env(text.substring(at + 1, end)));
                at = end + 1;
            } else {
                int start = at;
                while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
                    at++;
                }
                result.append(at == start ? "$" : session.env(text.substring(start, at)));
            }
        }
        return result.toString();
    }
}
