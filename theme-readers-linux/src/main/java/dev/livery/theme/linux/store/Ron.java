package dev.livery.theme.linux.store;

import dev.livery.base.Text;
import java.io.File;
import java.util.HashMap;
import java.util.Map;

/**
 * A file of Rust's object notation, in which COSMIC keeps each setting. Values are found by their path, such as
 * {@code component.base} or {@code radius_s.0}; the whole file's is empty, and {@code Some(x)} counts as {@code x}.
 */
public final class Ron {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUES = 10_000;
    private static final int MAX_PATH = 256;

    private final File file;
    private final Session session;
    private final String text;
    private final Map<String, Scalar> values = new HashMap<>();
    private int at;
    private int line = 1;

    private record Scalar(String text, int line) {}

    private Ron(File file, Session session) {
        this.file = file;
        this.session = session;
        this.text = SettingsFiles.text(file, session);
    }

    /** A fault is reported, and costs the values that follow it. */
    public static Ron read(File file, Session session) {
        Ron ron = new Ron(file, session);
        try {
            if (ron.peek() >= 0) {
                ron.value("", 0);
            }
            if (ron.peek() >= 0) {
                throw new IllegalArgumentException("expected the end of the file");
            }
        } catch (IllegalArgumentException e) {
            session.report(file + ":" + ron.line + ": " + e.getMessage());
        }
        return ron;
    }

    public Setting get(String path) {
        Scalar value = values.get(path);
        if (value == null) {
            return Setting.UNSET;
        }
        return new Setting(value.text, file + ":" + value.line + (path.isEmpty() ? "" : ": " + path), session);
    }

    private void value(String path, int depth) {
        if (depth > MAX_DEPTH || values.size() >= MAX_VALUES || path.length() > MAX_PATH) {
            throw new IllegalArgumentException("is past the limit of " + MAX_DEPTH + " levels, " + MAX_VALUES
                    + " values or " + MAX_PATH + " characters in a name");
        }
        if (peek() == '"') {
            int start = line;
            values.put(path, new Scalar(quoted(), start));
            return;
        }
        int start = line;
        String word = word();
        int next = peek();
        if (word.equals("Some") && next == '(') {
            at++;
            value(path, depth + 1);
            skip(',');
            expect(')');
        } else if (next == '(' || next == '[') {
            at++;
            members(path.isEmpty() ? "" : path + ".", next == '(' ? ')' : ']', depth + 1);
        } else if (word.isEmpty()) {
            throw new IllegalArgumentException(path.isEmpty() ? "expected a value" : path + ": expected a value");
        } else if (!word.equals("None")) {
            values.put(path, new Scalar(word, start));
        }
    }

    private void members(String prefix, char end, int depth) {
        for (int index = 0; !skip(end); index++) {
            int start = at;
            int startLine = line;
            String name = word();
            if (name.isEmpty() || !skip(':')) {
                at = start;
                line = startLine;
                name = Integer.toString(index);
            }
            value(prefix + name, depth);
            if (!skip(',')) {
                expect(end);
                return;
            }
        }
    }

    private String word() {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_.+-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted() {
        StringBuilder value = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            char next = text.charAt(at);
            if (next == '"') {
                at++;
                return value.toString();
            }
            if (text.startsWith("\\u{", at)) {
                value.appendCodePoint(codePoint());
                continue;
            }
            boolean escaped = next == '\\' && at + 1 < text.length() && "\"'\\".indexOf(text.charAt(at + 1)) >= 0;
            value.append(escaped ? text.charAt(++at) : next);
        }
        throw new IllegalArgumentException("the text lacks its closing quote");
    }

    /** Reads a character by its number, as Rust writes combining marks, and stops on the closing brace. */
    private int codePoint() {
        int start = at + 3;
        at = text.indexOf('}', start);
        long number = at < 0 || at - start > 6 ? -1 : Numbers.digits(text.substring(start, at), 16);
        if (number < 0 || number > Character.MAX_CODE_POINT) {
            throw new IllegalArgumentException("expected a character's hexadecimal number and }");
        }
        return (int) number;
    }

    private void expect(char wanted) {
        if (!skip(wanted)) {
            throw new IllegalArgumentException("expected a comma or " + wanted);
        }
    }

    private boolean skip(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes blanks, comments and attributes, and returns the next character, or -1. */
    private int peek() {
        while (at < text.length()) {
            if (text.startsWith("//", at) || text.startsWith("#!", at)) {
                passThrough("\n");
            } else if (text.startsWith("/*", at)) {
                passThrough("*/");
            } else if (Text.isSpace(text.charAt(at))) {
                advance();
            } else {
                return text.charAt(at);
            }
        }
        return -1;
    }

    private void passThrough(String end) {
        int found = text.indexOf(end, at + 2);
        int stop = found < 0 ? text.length() : found + end.length();
        while (at < stop) {
            advance();
        }
    }

    private void advance() {
        line += text.charAt(at++) == '\n' ? 1 : 0;
    }
}
