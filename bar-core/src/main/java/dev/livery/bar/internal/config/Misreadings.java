package dev.livery.bar.internal.config;

import dev.livery.theme.ThemeException;
import dev.livery.theme.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Names what Lua or GTK would misread in a file without a word. */
public final class Misreadings {
    private Misreadings() {}

    /** Lua takes any bytes, but a string in another encoding would show as garbage. */
    public static List<String> ofLua(Path file) {
        List<String> faults = new ArrayList<>();
        read(file, faults);
        return faults;
    }

    /** The bar decodes the sheet itself, but GTK reads the files that it imports. */
    public static List<String> ofSheet(Path sheet) {
        List<String> faults = new ArrayList<>();
        for (Path file : StyleSheets.withImports(sheet)) {
            String text = read(file, faults);
            if (!file.equals(sheet) && !text.isEmpty() && startsWithMark(file)) {
                faults.add(file + ":1: GTK misreads an imported file with a byte order mark; save it as UTF-8 without");
            }
            if (text.indexOf('\u00a0') >= 0) {
                Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|\"[^\"\\n]*+\"|'[^'\\n]*+'|(\u00a0)")
                        .matcher(text)
                        .results()
                        .filter(match -> match.group(1) != null)
                        .findFirst()
                        .ifPresent(match -> faults.add(file + ":"
                                + text.substring(0, match.end()).lines().count()
                                + ": CSS takes a no-break space for part of a name; type a plain space"));
            }
        }
        return faults;
    }

    private static String read(Path file, List<String> faults) {
        try {
            return Files.isRegularFile(file) ? TextFile.read(file, 8) : "";
        } catch (ThemeException e) {
            e.problems().forEach(problem -> faults.add(problem.toString()));
            return "";
        }
    }

    private static boolean startsWithMark(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // No sheet begins with a character this high, and each of the marks does.
            return in.read() >= 0xef;
        } catch (IOException _) {
            // It was there a moment ago, and GTK reports a file that is gone.
            return false;
        }
    }
}
