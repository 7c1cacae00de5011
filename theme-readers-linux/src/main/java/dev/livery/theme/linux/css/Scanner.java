package dev.livery.theme.linux.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.Text;

/** A position in a sheet. It works on bytes, since most of a theme is skipped and start-up time matters. */
final class Scanner {
    static final int END = -1;

    // The kinds of byte. The first six can be asked for as stops.
    static final int OPEN = 1;
    static final int CLOSE = 2;
    static final int SEMICOLON = 4;
    static final int COMMA = 8;
    static final int PARENTHESIS = 16;
    private static final int NEWLINE = 32;
    private static final int OTHER = 64;

    private static final byte[] KINDS = new byte[256];

    static {
        KINDS['{'] = OPEN;
        KINDS['}'] = CLOSE;
        KINDS[';'] = SEMICOLON;
        KINDS[','] = COMMA;
        KINDS['('] = KINDS[')'] = PARENTHESIS;
        KINDS['\n'] = KINDS['\r'] = NEWLINE;
        KINDS['/'] = KINDS['"'] = KINDS['\''] = KINDS['\\'] = OTHER;
    }

    final byte[] bytes;
    int at;
    int line;

    /** The line of a comment that runs to the end of the sheet, or 0. */
    int openComment;

    Scanner(byte[] bytes, int at, int line) {
        this.bytes = bytes;
        this.at = at;
        this.line = line;
    }

    int peek() {
        return at < bytes.length ? bytes[at] & 255 : END;
    }

    /** Moves past blanks and comments, and returns the next byte. */
    int skipBlanks() {
        while (at < bytes.length) {
            int next = bytes[at] & 255;
            if (next <= ' ') {
                step();
            } else if (next == 0xef && Text.isSpace(character())) {
                at += 3;
            } else if (next != '/' || !skipComment()) {
                return next;
            }
        }
        return END;
    }

    /** Moves to the next byte of the given kinds outside comments and strings, and returns it. */
    int skipTo(int stops) {
        byte[] bytes = this.bytes;
        byte[] kinds = KINDS;
        int wanted = stops | NEWLINE | OTHER;
        while (true) {
            int i = at;
            while (i < bytes.length && (kinds[bytes[i] & 255] & wanted) == 0) {
                i++;
            }
            at = i;
            if (i == bytes.length) {
                return END;
            }
            if ((kinds[bytes[i]] & stops) != 0) {
                return bytes[i];
            }
            skipToken();
        }
    }

    /** Moves past the block that opens here. Returns false if it never closes. */
    boolean skipBlock() {
        int depth = 0;
        do {
            int next = skipTo(OPEN | CLOSE);
            if (next == END) {
                return false;
            }
            depth += next == '{' ? 1 : -1;
            at++;
        } while (depth > 0);
        return true;
    }

    /** Moves past a name, and returns the hash code of its text. */
    int skipName(int hash) {
        int i = at;
        for (; i < bytes.length && isNamePart(bytes[i] & 255); i++) {
            hash = 31 * hash + bytes[i];
        }
        at = i;
        return hash;
    }

    String name() {
        int start = at;
        skipName(0);
        return new String(bytes, start, at - start, UTF_8);
    }

    /** Returns the text up to the next byte of the given kinds, with a blank for each comment. */
    String textTo(int stops) {
        int start = at;
        skipTo(stops);
        String text = new String(bytes, start, at - start, UTF_8);
        if (!text.contains("/*")) {
            return text.trim();
        }
        StringBuilder result = new StringBuilder();
        Scanner part = new Scanner(bytes, start, line);
        while (part.at < at) {
            int from = part.at;
            if (bytes[from] == '/' && part.skipComment()) {
                result.append(new String(bytes, start, from - start, UTF_8)).append(' ');
                start = part.at;
            } else {
                part.skipToken();
            }
        }
        return result.append(new String(bytes, start, at - start, UTF_8))
                .toString()
                .trim();
    }

    static boolean isNamePart(int c) {
        return (c >= 'a' && c <= 'z')
                || c == '-'
                || c == '_'
                || (c >= '0' && c <= '9')
                || (c >= 'A' && c <= 'Z')
                || c > 127;
    }

    /** Returns the character of up to three bytes that begins here. */
    private char character() {
        return new String(bytes, at, Math.min(3, bytes.length - at), UTF_8).charAt(0);
    }

    private void skipToken() {
        int first = bytes[at];
        if (first == '/' && skipComment()) {
            return;
        }
        step();
        if (first == '\\' && at < bytes.length) {
            step();
        } else if (first == '"' || first == '\'') {
            // A string that is not closed ends with its line.
            for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
                at++;
                if (next == first) {
                    break;
                } else if (next == '\\' && at < bytes.length) {
                    step();
                }
            }
        }
    }

    private boolean skipComment() {
        if (at + 1 >= bytes.length || bytes[at + 1] != '*') {
            return false;
        }
        int firstLine = line;
        for (at += 2; at < bytes.length; step()) {
            if (bytes[at] == '*' && at + 1 < bytes.length && bytes[at + 1] == '/') {
                at += 2;
                return true;
            }
        }
        openComment = firstLine;
        return true;
    }

    private void step() {
        int passed = bytes[at++];
        if (passed == '\n' || (passed == '\r' && peek() != '\n')) {
            line++;
        }
    }
}
