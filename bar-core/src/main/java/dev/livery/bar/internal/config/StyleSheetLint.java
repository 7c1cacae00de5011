package dev.livery.bar.internal.config;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what GTK would misread in a style sheet with no warning of its own. */
public final class StyleSheetLint {
    private StyleSheetLint() {}

    /** Returns the warnings for a sheet and the files that it imports. */
    public static List<String> check(Path sheet) {
        List<String> warnings = new ArrayList<>();
        for (Path file : StyleSheets.withImports(sheet)) {
            try {
                String text = Files.isRegularFile(file) ? TextFile.read(file, 8) : "";
                // The bar decodes the sheet itself, but GTK reads the files that it imports.
                if (!file.equals(sheet) && !text.isEmpty() && TextFile.hasByteOrderMark(file)) {
                    warnings.add(file
                            + ":1: GTK misreads an imported file with a byte order mark; save it as UTF-8 without");
                }
                checkSpaces(file, text, warnings);
            } catch (IOException e) {
                warnings.add(Messages.describe(e));
            }
        }
        return warnings;
    }

    private static void checkSpaces(Path file, String text, List<String> warnings) {
        if (text.indexOf('\u00a0') >= 0) {
            Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|\"[^\"\\n]*+\"|'[^'\\n]*+'|(\u00a0)")
                    .matcher(text)
                    .results()
                    .filter(match -> match.group(1) != null)
                    .findFirst()
                    .ifPresent(match -> warnings.add(file + ":"
                            + text.substring(0, match.end()).lines().count()
                            + ": CSS takes a no-break space for part of a name; type a plain space"));
        }
    }
}
