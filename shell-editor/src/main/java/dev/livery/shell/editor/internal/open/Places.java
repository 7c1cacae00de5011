package dev.livery.shell.editor.internal.open;

import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Each tab's selection and scroll position, by the tab's id. */
final class Places {
    private static final String KEY = "places";
    private static final int MAX_TABS = 500;
    /** The anchor, the caret and the top, each as a line and a column, and then the id. */
    private static final Pattern LINE = Pattern.compile("(\\d{1,9}):(\\d{1,9}) ".repeat(3) + "(.+)");

    private final Memory memory;
    private final SequencedMap<String, String> lines = new LinkedHashMap<>();

    Places(Memory memory) {
        this.memory = memory;
        for (String line : memory.read(KEY)) {
            String[] words = line.split(" ", 4);
            lines.put(words[words.length - 1], line);
        }
    }

    /** Puts a new editor where its tab was left, and notes where it goes. */
    void follow(TextEditor editor) {
        String id = editor.tab().id();
        Matcher place = LINE.matcher(lines.getOrDefault(id, ""));
        if (place.matches()) {
            editor.select(position(place, 1), position(place, 3));
            editor.scrollTo(position(place, 5));
        }
        editor.onSelection(() -> note(id, editor));
        editor.onClose(() -> note(id, editor));
    }

    private void note(String id, TextEditor editor) {
        String line = String.join(
                " ", text(editor.selection().anchor()), text(editor.caret()), text(editor.topPosition()), id);
        if (!line.equals(lines.putLast(id, line))) {
            if (lines.size() > MAX_TABS) {
                lines.pollFirstEntry();
            }
            memory.write(KEY, List.copyOf(lines.values()));
        }
    }

    private static String text(Position position) {
        return position.line() + ":" + position.column();
    }

    private static Position position(Matcher place, int group) {
        return Position.of(Integer.parseInt(place.group(group)), Integer.parseInt(place.group(group + 1)));
    }
}
