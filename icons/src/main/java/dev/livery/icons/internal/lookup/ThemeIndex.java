package dev.livery.icons.internal.lookup;

import dev.livery.base.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a theme's {@code index.theme} says: its directories in order, and its parents. */
final class ThemeIndex {
    static final String MAIN = "Icon Theme";
    static final int MAX_SIZE = 16_384;

    private static final int MAX_DIRECTORIES = 8192;

    final Map<String, SizeRule> directories = new LinkedHashMap<>();
    final List<String> parents = new ArrayList<>();
    final String source;

    private ThemeIndex(String source) {
        this.source = source;
    }

    static @Nullable ThemeIndex read(Path file, Diagnostics diagnostics) {
        KeyFile keys = KeyFile.read(file, diagnostics);
        if (keys == null) {
            return null;
        }
        if (keys.get(MAIN, "Directories") == null) {
            diagnostics.add(file, 0, "Directories", "is missing from [Icon Theme], so this is no icon theme");
            return null;
        }
        return new Parser(file, keys, diagnostics).parse();
    }

    /** Returns the usual layout of {@code hicolor}, which an application's icons need where that is not installed. */
    static ThemeIndex standard() {
        ThemeIndex index = new ThemeIndex("hicolor");
        String contexts = "actions animations apps categories devices emblems emotes intl mimetypes places status";
        for (String context : contexts.split(" ", -1)) {
            for (int size : new int[] {16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512}) {
                for (int scale = 1; scale <= 2; scale++) {
                    index.directories.put(
                            size + "x" + size + (scale == 1 ? "/" : "@2/") + context,
                            new SizeRule(SizeRule.Type.THRESHOLD, size, size, size, 2, scale));
                }
            }
            index.directories.put("scalable/" + context, new SizeRule(SizeRule.Type.SCALABLE, 128, 1, 256, 2, 1));
        }
        index.directories.put("symbolic/apps", new SizeRule(SizeRule.Type.SCALABLE, 16, 8, 512, 2, 1));
        return index;
    }

    private record Parser(Path file, KeyFile keys, Diagnostics diagnostics) {
        ThemeIndex parse() {
            ThemeIndex index = new ThemeIndex(file.toString());
            index.parents.addAll(list(keys.get(MAIN, "Inherits")));
            addDirectories("Directories", index.directories);
            addDirectories("ScaledDirectories", index.directories);
            return index;
        }

        private void addDirectories(String key, Map<String, SizeRule> directories) {
            KeyFile.Value value = keys.get(MAIN, key);
            int line = value == null ? 0 : value.line();
            for (String directory : list(value)) {
                if (directories.size() == MAX_DIRECTORIES) {
                    diagnostics.add(file, line, key, "names more than the limit of " + MAX_DIRECTORIES);
                    return;
                } else if (!staysInside(directory)) {
                    diagnostics.add(file, line, key, Text.excerpt(directory) + " is not a directory inside the theme");
                } else if (keys.get(directory, "Size") == null) {
                    diagnostics.add(file, line, key, Text.excerpt(directory) + " has no group with a Size");
                } else {
                    int size = number(directory, "Size", 0);
                    if (size > 0) {
                        directories.putIfAbsent(directory, rule(directory, size));
                    }
                }
            }
        }

        private SizeRule rule(String directory, int size) {
            return new SizeRule(
                    type(directory),
                    size,
                    number(directory, "MinSize", size),
                    number(directory, "MaxSize", size),
                    number(directory, "Threshold", 2),
                    number(directory, "Scale", 1));
        }

        private SizeRule.Type type(String directory) {
            KeyFile.Value value = keys.get(directory, "Type");
            if (value == null || firstWord(value).equals("Threshold")) {
                return SizeRule.Type.THRESHOLD;
            } else if (firstWord(value).equals("Fixed")) {
                return SizeRule.Type.FIXED;
            } else if (firstWord(value).equals("Scalable")) {
                return SizeRule.Type.SCALABLE;
            }
            String message = Text.excerpt(value.text()) + " is not Fixed, Scalable or Threshold; taken as Threshold";
            diagnostics.add(file, value.line(), "Type", message);
            return SizeRule.Type.THRESHOLD;
        }

        private int number(String directory, String key, int otherwise) {
            KeyFile.Value value = keys.get(directory, key);
            if (value == null) {
                return otherwise;
            }
            int least = key.equals("Threshold") || key.equals("MinSize") ? 0 : 1;
            int number = wholeNumber(firstWord(value));
            if (number >= least && number <= MAX_SIZE) {
                return number;
            }
            String message = Text.excerpt(value.text()) + " is not a whole number from " + least + " to " + MAX_SIZE;
            diagnostics.add(file, value.line(), key, message);
            return otherwise;
        }

        private static int wholeNumber(String text) {
            try {
                return Integer.parseInt(text);
            } catch (NumberFormatException e) {
                return -1;
            }
        }

        private static String firstWord(KeyFile.Value value) {
            String text = value.text().replace('\t', ' ');
            int space = text.indexOf(' ');
            return space < 0 ? text : text.substring(0, space);
        }

        private static boolean staysInside(String directory) {
            for (String step : directory.split("/", 0)) {
                if (!step.equals(".") && !Names.isPlain(step)) {
                    return false;
                }
            }
            return !directory.startsWith("/");
        }

        private static List<String> list(KeyFile.@Nullable Value value) {
            List<String> items = new ArrayList<>();
            if (value != null) {
                int comment = value.text().indexOf(" #");
                for (String item : (comment < 0 ? value.text() : value.text().substring(0, comment)).split(",", -1)) {
                    if (!item.isBlank()) {
                        items.add(item.strip());
                    }
                }
            }
            return items;
        }
    }
}
