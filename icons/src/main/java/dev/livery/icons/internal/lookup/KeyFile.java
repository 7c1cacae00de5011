package dev.livery.icons.internal.lookup;

import dev.livery.base.DesktopFile;
import dev.livery.base.KeyFileParser;
import dev.livery.base.Text;
import java.io.IOException;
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
        KeyFileParser lines;
        try {
            lines = new KeyFileParser(DesktopFile.text(file, MAX_MEGABYTES));
        } catch (IOException e) {
            diagnostics.add(file, String.valueOf(e.getMessage()));
            return null;
        }
        KeyFile keys = new KeyFile();
        Map<String, Value> group = new HashMap<>();
        while (lines.next()) {
            if (lines.isEntry()) {
                group.put(lines.key().toLowerCase(Locale.ROOT), new Value(lines.value(), lines.line()));
            } else if (!lines.isHeading()) {
                diagnostics.add(
                        file,
                        lines.line(),
                        "",
                        Text.excerpt(lines.text()) + " is not a key=value line under a [heading]");
            } else if (lines.problem() == null) {
                group = keys.open(lines.group());
            } else {
                diagnostics.add(
                        file, lines.line(), "", "the heading " + Text.excerpt(lines.text()) + " has no closing ]");
                group = new HashMap<>();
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
}
