package dev.livery.icons.internal.lookup;

import dev.livery.base.Text;
import dev.livery.theme.ThemeException;
import dev.livery.theme.internal.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The groups and keys of an {@code index.theme}. Keys match in any letter case, and the last of a name counts. */
final class KeyFile {
    private static final int MAX_MEGABYTES = 1;

    record Value(String text, int line) {}

    private final Map<String, Map<String, Value>> groups = new HashMap<>();

    private KeyFile() {}

    static @Nullable KeyFile read(Path file, Diagnostics diagnostics) {
        String text = text(file, diagnostics);
        if (text == null) {
            return null;
        }
        KeyFile keys = new KeyFile();
        Map<String, Value> group = null;
        int number = 0;
        for (String raw : text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
            number++;
            String line = raw.strip();
            if (line.isEmpty() || line.charAt(0) == '#' || line.charAt(0) == ';') {
                continue;
            }
            int equals = line.indexOf('=');
            if (line.charAt(0) == '[') {
                int end = line.indexOf(']');
                if (end < 0) {
                    diagnostics.add(file, number, "", "the heading " + Text.excerpt(line) + " has no closing ]");
                }
                group = end < 0
                        ? new HashMap<>()
                        : keys.open(line.substring(1, end).strip());
            } else if (equals > 0 && group != null) {
                group.put(
                        line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
                        new Value(line.substring(equals + 1).strip(), number));
            } else {
                diagnostics.add(file, number, "", Text.excerpt(line) + " is not a key=value line under a [heading]");
            }
        }
        return keys;
    }

    @Nullable
    Value get(String group, String key) {
        Map<String, Value> values = groups.get(group);
        return values == null ? null : values.get(key.toLowerCase(Locale.ROOT));
    }

    private Map<String, Value> open(String heading) {
        String name = heading.equalsIgnoreCase(ThemeIndex.MAIN) ? ThemeIndex.MAIN : heading;
        Map<String, Value> group = groups.get(name);
        if (group == null) {
            group = new HashMap<>();
            groups.put(name, group);
        }
        return group;
    }

    private static @Nullable String text(Path file, Diagnostics diagnostics) {
        try {
            try {
                return TextFile.read(file, MAX_MEGABYTES);
            } catch (ThemeException e) {
                if (Files.size(file) > MAX_MEGABYTES << 20) {
                    diagnostics.add(file, "is larger than the limit of " + MAX_MEGABYTES + " MB");
                    return null;
                }
                // Old themes hold translated names in other encodings; the keys that matter are ASCII.
                return Files.readString(file, StandardCharsets.ISO_8859_1);
            }
        } catch (IOException e) {
            diagnostics.add(file, "cannot be read: " + e);
            return null;
        }
    }
}
