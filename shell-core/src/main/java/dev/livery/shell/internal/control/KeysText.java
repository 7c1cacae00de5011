package dev.livery.shell.internal.control;

import dev.livery.base.Text;
import dev.livery.base.toml.Entry;
import dev.livery.base.toml.TomlSyntax;
import dev.livery.shell.Shortcut;
import dev.livery.theme.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes one binding in the text of {@code keys.toml}, and keeps the user's other lines and comments. */
final class KeysText {
    private KeysText() {}

    static List<Entry> parse(String text, String source, List<Problem> problems) {
        return TomlSyntax.parse(text, (line, key, message) -> problems.add(new Problem(source, line, key, message)));
    }

    /** Gives a command these keys, or with null takes its entry out. */
    static String with(String text, String source, String id, @Nullable List<Shortcut> keys) throws IOException {
        List<Problem> problems = new ArrayList<>();
        Entry entry = find(parse(text, source, problems), id);
        if (!problems.isEmpty()) {
            throw new IOException(problems.getFirst().toString());
        }
        String ending = text.contains("\r\n") ? "\r\n" : "\n";
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (entry != null) {
            remove(lines, entry, source);
        }
        if (keys != null) {
            // Below a table's heading, the key would become part of that table.
            int at = 0;
            while (at < lines.size() && !lines.get(at).strip().startsWith("[")) {
                at++;
            }
            lines.add(
                    at,
                    Text.quote(id) + " = "
                            + keys.stream()
                                    .map(key -> Text.quote(key.toString()))
                                    .toList());
        }
        return String.join(ending, lines) + ending;
    }

    /** An array may span lines, so this takes lines out until what they held is a whole entry. */
    private static void remove(List<String> lines, Entry entry, String source) throws IOException {
        int first = entry.line() - 1;
        for (int end = first + 1; end <= Math.min(lines.size(), first + 50); end++) {
            List<Problem> problems = new ArrayList<>();
            List<Entry> held = parse(String.join("\n", lines.subList(first, end)), source, problems);
            if (problems.isEmpty() && leaves(held).count() == 1) {
                lines.subList(first, end).clear();
                return;
            }
        }
        throw new IOException(source + ":" + entry.line() + " holds several commands; change it there");
    }

    private static @Nullable Entry find(List<Entry> entries, String id) {
        return leaves(entries)
                .filter(entry -> entry.written().replace("\"", "").equals(id))
                .findFirst()
                .orElse(null);
    }

    private static Stream<Entry> leaves(List<Entry> entries) {
        return entries.stream().flatMap(entry -> entry.isTable() ? leaves(entry.children()) : Stream.of(entry));
    }
}
