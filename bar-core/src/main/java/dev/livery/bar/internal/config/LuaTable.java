package dev.livery.bar.internal.config;

import dev.livery.bar.internal.format.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A copy of a Lua table. A value is a String, Double, Boolean, {@link Action.Callback}, table or {@link Other}.
 *
 * @param fields the entries outside the sequence, with each key as text
 * @param file where the {@code ui} function that made it, or the nearest table round it, was called
 */
record LuaTable(List<Object> items, Map<String, Object> fields, String file, int line) {
    /** A value that no field takes, such as a coroutine. */
    record Other(String type) {}

    /** Reads what {@code describe.lua} writes: words that each end in a line break, with text escaped. */
    static LuaTable parse(String written) {
        return (LuaTable) value(new java.util.StringTokenizer(written, "\n"), "", 0);
    }

    /** Returns every entry by key; those of the sequence have the keys 1, 2 and so on. */
    Map<String, Object> entries() {
        Map<String, Object> all = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            // A gap in the sequence arrives as false.
            if (!items.get(i).equals(false)) {
                all.put(Integer.toString(i + 1), items.get(i));
            }
        }
        all.putAll(fields);
        return all;
    }

    private static Object value(java.util.StringTokenizer words, String outerFile, int outerLine) {
        String word = words.nextToken();
        String rest = word.substring(1);
        return switch (word.charAt(0)) {
            case 's' -> unescape(rest);
            case 'n' -> Numbers.parse(rest);
            case 'b' -> rest.equals("true");
            case 'f' -> new Action.Callback(rest);
            case 't' -> table(words, outerFile, outerLine, rest);
            default -> new Other(rest);
        };
    }

    /** The heading holds the number of items, the number of fields, and perhaps a line and a file. */
    private static LuaTable table(java.util.StringTokenizer words, String outerFile, int outerLine, String heading) {
        String[] parts = heading.split(" ", 4);
        String file = parts.length > 2 ? unescape(parts[3]) : outerFile;
        int line = parts.length > 2 ? Integer.parseInt(parts[2]) : outerLine;
        List<Object> items = new ArrayList<>();
        for (int i = Integer.parseInt(parts[0]); i > 0; i--) {
            items.add(value(words, file, line));
        }
        Map<String, Object> fields = new TreeMap<>();
        for (int i = Integer.parseInt(parts[1]); i > 0; i--) {
            fields.put(unescape(words.nextToken().substring(1)), value(words, file, line));
        }
        return new LuaTable(items, fields, file, line);
    }

    private static String unescape(String text) {
        return text.indexOf('\\') < 0 ? text : text.replace("\\n", "\n").replace("\\b", "\\");
    }
}
