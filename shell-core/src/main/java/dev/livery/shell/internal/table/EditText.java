package dev.livery.shell.internal.table;

import java.util.HashMap;
import java.util.Map;

/**
 * A cell's text as a one-line field can hold it. Line breaks, tabs and whatever else a field would drop get stand-ins that
 * the text does not contain, and come back as they were.
 */
final class EditText {
    /** GTK's field cuts its text at 65,535 bytes. */
    static final int MAX_LENGTH = 16_000;

    private static final char CONTROL_PICTURES = '\u2400';
    private static final char SPARE_SYMBOLS = '\u2500';

    private final String original;
    private final Map<String, Character> standIns = new HashMap<>();
    private final Map<Character, String> meanings = new HashMap<>();
    private final String shown;
    private final String lineBreak;

    EditText(String original) {
        this.original = original;
        lineBreak = String.valueOf(standIn(original.contains("\r\n") ? "\r\n" : "\n", MarkedText.LINE_BREAK));
        StringBuilder line = new StringBuilder();
        original.replace("\r\n", lineBreak).codePoints().forEach(point -> {
            if (MarkedText.isPlain(point)) {
                line.appendCodePoint(point);
            } else {
                char wanted = point == '\t' ? '\u21E5' : point < ' ' ? (char) (CONTROL_PICTURES + point) : '\uFFFD';
                line.append(standIn(Character.toString(point), wanted));
            }
        });
        shown = line.toString();
    }

    String original() {
        return original;
    }

    String shown() {
        return shown;
    }

    /** Returns what stands for a line break of the kind that the text has. */
    String lineBreak() {
        return lineBreak;
    }

    String read(String typed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            text.append(meanings.getOrDefault(typed.charAt(i), typed.substring(i, i + 1)));
        }
        return text.toString();
    }

    private char standIn(String meaning, char wanted) {
        return standIns.computeIfAbsent(meaning, absent -> {
            char free = wanted;
            for (char spare = SPARE_SYMBOLS; original.indexOf(free) >= 0 || meanings.containsKey(free); spare++) {
                free = spare;
            }
            meanings.put(free, meaning);
            return free;
        });
    }
}
