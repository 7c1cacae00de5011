package dev.livery.base;

import org.jspecify.annotations.Nullable;

/**
 * Walks the lines of a key file: {@code [group]} headings and {@code key=value} entries. Escapes, letter case and
 * repeated keys differ between dialects, and are left to the caller.
 */
public final class KeyFileParser {
    private final String[] lines;
    private final String commentSigns;
    private int line;
    private String text = "";
    private String group;
    private int equals = -1;

    /** Parses GLib's dialect, in which every entry needs a heading, and takes {@code ;} for a comment too. */
    public KeyFileParser(String text) {
        this(text, "#;", "");
    }

    /**
     * @param commentSigns the characters that make a line a comment
     * @param firstGroup the group of the entries above the first heading, or empty
     */
    public KeyFileParser(String text, String commentSigns, String firstGroup) {
        this.lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
        this.commentSigns = commentSigns;
        this.group = firstGroup;
    }

    /** Moves to the next line that is neither blank nor a comment, and returns false at the end. */
    public boolean next() {
        while (line < lines.length) {
            text = Text.strip(lines[line++]);
            if (!text.isEmpty() && commentSigns.indexOf(text.charAt(0)) < 0) {
                equals = isHeading() ? -1 : text.indexOf('=');
                if (isHeading()) {
                    int end = text.indexOf(']');
                    group = text.substring(1, end < 0 ? text.length() : end).strip();
                }
                return true;
            }
        }
        return false;
    }

    /** Takes the following line, whatever it holds, as the rest of this entry. Returns null at the end. */
    public @Nullable String continuation() {
        return line < lines.length ? Text.strip(lines[line++]) : null;
    }

    /** Returns the number of the line last taken, from 1. */
    public int line() {
        return line;
    }

    /** Returns the line without its outer white space. */
    public String text() {
        return text;
    }

    public boolean isHeading() {
        return text.startsWith("[");
    }

    /** Whether the line has a key and a value, and belongs to a group. */
    public boolean isEntry() {
        return equals > 0 && !group.isEmpty();
    }

    /** Returns the name in the last heading, even if that lacks its closing bracket. */
    public String group() {
        return group;
    }

    /** Returns what stands before the first {@code =}, or the whole line if it has none. */
    public String key() {
        return equals < 0 ? text : text.substring(0, equals).strip();
    }

    public boolean hasValue() {
        return equals >= 0;
    }

    /** Returns what stands after the first {@code =}, or the empty text. */
    public String value() {
        return equals < 0 ? "" : text.substring(equals + 1).strip();
    }

    /** Returns what is wrong with the line, or null if it is a whole heading or an entry. */
    public @Nullable String problem() {
        if (isHeading()) {
            return text.indexOf(']') < 0 ? "the group's name lacks its ]" : null;
        }
        if (equals <= 0) {
            return "expected key=value";
        }
        return group.isEmpty() ? "ignored, since no [group] stands above it" : null;
    }
}
