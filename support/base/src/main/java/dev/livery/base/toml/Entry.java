package dev.livery.base.toml;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One key of a TOML table. Asking for a type that its value lacks throws IllegalArgumentException with the cause.
 *
 * @param written its dotted path from the top of the file
 */
public record Entry(String name, String written, Object value, int line, ContentLines lines) {
    /** Returns a table's keys in the order of their lines. A name that is not a bare key comes back quoted. */
    static List<Entry> of(TomlTable table, String path, ContentLines lines) {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String name = isBare(entry.getKey()) ? entry.getKey() : Text.excerpt(entry.getKey());
            TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
            entries.add(new Entry(
                    name,
                    join(path, name),
                    entry.getValue(),
                    position == null ? 0 : lines.number(position.line()),
                    lines));
        }
        entries.sort(Comparator.comparingInt(Entry::line));
        return entries;
    }

    public static String join(String table, String name) {
        return table.isEmpty() ? name : table + "." + name;
    }

    public boolean isTable() {
        return value instanceof TomlTable;
    }

    public String text() {
        return TomlTypes.expect(String.class, "text in quotes", value);
    }

    public List<Entry> children() {
        return of(TomlTypes.expect(TomlTable.class, "a table", value), written, lines);
    }

    /** Returns an array's elements, each under the array's key and with its own line. */
    public List<Entry> elements() {
        TomlArray array = TomlTypes.expect(TomlArray.class, "an array in square brackets", value);
        List<Entry> elements = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            TomlPosition position = array.inputPositionOf(i);
            elements.add(new Entry(
                    name, written, array.get(i), position == null ? line : lines.number(position.line()), lines));
        }
        return elements;
    }

    private static boolean isBare(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetterOrDigit(c) && c != '_' && c != '-') {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= 80;
    }
}
