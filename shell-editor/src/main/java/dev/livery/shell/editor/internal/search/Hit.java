package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Selection;

/** A match, and enough of its line to know it by. */
record Hit(Selection place, String excerpt) {
    /** Short, so that the match itself shows in a narrow panel. */
    private static final int BEFORE = 12;

    private static final int MAX_LENGTH = 160;

    static Hit at(Selection place, Lines lines) {
        String line = lines.line(place.start().line());
        int from = whole(line, Math.max(0, place.start().column() - BEFORE));
        int to = whole(line, Math.min(line.length(), from + MAX_LENGTH));
        boolean cut = !line.substring(Math.max(0, from - MAX_LENGTH), from).isBlank();
        String excerpt = line.substring(from, to).replaceAll("\\p{Cntrl}", " ").strip();
        return new Hit(place, (cut ? "\u2026" : "") + excerpt + (to < line.length() ? "\u2026" : ""));
    }

    private static int whole(String line, int index) {
        return index > 0 && index < line.length() && Character.isLowSurrogate(line.charAt(index)) ? index - 1 : index;
    }
}
