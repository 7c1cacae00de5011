package dev.livery.bar.internal.apps;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a desktop entry, in GLib's exact dialect. {@code KeyFileParser} forgives spaces after a value and lines that
 * are no entry, and so would list programs that no other launcher does.
 */
final class EntryFile {
    static final String MAIN = "Desktop Entry";

    private static final Pattern HEADING = Pattern.compile("\\[[^\\[\\]\\p{Cntrl}]++][ \\t]*+");
    private static final Pattern KEY = Pattern.compile("[^\\[\\]]++(?:(?<! )\\[[\\p{L}\\p{N}_.@-]*+])?");

    private final Map<String, Map<String, String>> groups = new HashMap<>();
    private final List<String> languages;
    private String group = "";
    private String fault = "";
    private String undecodable = "";

    /** Keeps only the translations into these languages. It reads on after a fault, as the dock still wants the icon. */
    EntryFile(String text, List<String> languages) {
        this.languages = languages;
        if (text.startsWith("\ufeff")) {
            refuse(1, "it begins with a byte order mark");
        }
        int number = 0;
        for (String line :
                text.substring(fault.isEmpty() ? 0 : 1).replace("\r\n", "\n").split("\n", -1)) {
            read(withoutIndent(line), ++number);
        }
    }

    /** Returns {@code LINE: cause} of the first thing for which GLib refuses the whole file, or empty. */
    String fault() {
        return fault;
    }

    /** Returns {@code LINE: cause} of the first name that is left out for its encoding, or empty. */
    String undecodable() {
        return undecodable;
    }

    /** Returns a value without its escapes, or empty. */
    String text(String group, String key) {
        String value = raw(group, key);
        return value == null ? "" : unescape(value, false).getFirst();
    }

    String translated(String group, String key) {
        return text(group, inBestLanguage(group, key));
    }

    boolean has(String key) {
        return raw(MAIN, key) != null;
    }

    boolean flag(String key) {
        return List.of("true", "1").contains(text(MAIN, key).stripTrailing());
    }

    List<String> list(String key) {
        String value = raw(MAIN, inBestLanguage(MAIN, key));
        return value == null
                ? List.of()
                : unescape(value, true).stream().filter(item -> !item.isEmpty()).toList();
    }

    private String inBestLanguage(String group, String key) {
        for (String language : languages) {
            if (raw(group, key + "[" + language + "]") != null) {
                return key + "[" + language + "]";
            }
        }
        return key;
    }

    private @Nullable String raw(String group, String key) {
        return groups.getOrDefault(group, Map.of()).get(key);
    }

    private void read(String line, int number) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (line.startsWith("[") && HEADING.matcher(line).matches()) {
            group = line.substring(1, line.indexOf(']'));
            if (groups.isEmpty() && !group.equals(MAIN)) {
                refuse(number, "its first group is not [" + MAIN + "]");
            }
            groups.putIfAbsent(group, new HashMap<>());
            return;
        }
        int equals = line.indexOf('=');
        String key = equals < 0 ? "" : line.substring(0, equals).stripTrailing();
        if (!KEY.matcher(key).matches()) {
            refuse(number, "this is neither a [group], a key=value nor a # comment");
        } else if (group.isEmpty()) {
            refuse(number, "a key stands above [" + MAIN + "]");
        } else {
            put(key, withoutIndent(line.substring(equals + 1)), number);
        }
    }

    private void put(String key, String value, int number) {
        int bracket = key.indexOf('[');
        if (bracket > 0 && !languages.contains(key.substring(bracket + 1, key.length() - 1))) {
            return;
        }
        if (group.equals(MAIN) && key.equals("Encoding") && !value.equalsIgnoreCase("UTF-8")) {
            refuse(number, "its Encoding is not UTF-8");
        }
        if (group.equals(MAIN)
                && key.equals("Type")
                && !value.equals("Application")
                && value.toLowerCase(Locale.ROOT).contains("application")) {
            refuse(number, "its Type is " + Text.excerpt(value) + ", and not exactly Application");
        }
        if (value.indexOf('\ufffd') < 0) {
            groups.computeIfAbsent(group, _ -> new HashMap<>()).put(key, value);
        } else if (undecodable.isEmpty() && (key.startsWith("Name") || key.equals("Exec"))) {
            undecodable = number + ": " + key + " is left out, since it is not UTF-8";
        }
    }

    private void refuse(int number, String cause) {
        fault = fault.isEmpty() ? number + ": the program is not listed, since " + cause : fault;
    }

    private static String withoutIndent(String text) {
        int start = 0;
        while (start < text.length() && " \t\r\f".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return text.substring(start);
    }

    /** An unknown escape keeps its backslash, so that the common {@code \$} in a command works. */
    private static List<String> unescape(String value, boolean isList) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        for (int at = 0; at < value.length(); at++) {
            char character = value.charAt(at);
            if (character == ';' && isList) {
                items.add(item.toString());
                item.setLength(0);
            } else if (character != '\\') {
                item.append(character);
            } else if (++at < value.length()) {
                item.append(
                        switch (value.charAt(at)) {
                            case 's' -> " ";
                            case 'n' -> "\n";
                            case 't' -> "\t";
                            case 'r' -> "\r";
                            case '\\' -> "\\";
                            case ';' -> isList ? ";" : "\\;";
                            default -> "\\" + value.charAt(at);
                        });
            }
        }
        items.add(item.toString());
        return items;
    }
}
