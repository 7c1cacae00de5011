package dev.livery.bar.internal.config;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the bar needs to know of a style sheet without a toolkit. */
public final class StyleSheets {
    private static final int MAX_COUNT = 100;

    private StyleSheets() {}

    /** Returns the sheet and the local files that it imports. */
    public static Set<Path> withImports(Path sheet) {
        Set<Path> found = new LinkedHashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(sheet));
        while (!waiting.isEmpty() && found.size() < MAX_COUNT) {
            Path next = waiting.remove();
            try {
                String text = found.add(next) && Files.isRegularFile(next) ? TextFile.read(next, 8) : "";
                if (text.contains("@import")) {
                    Pattern.compile("@import\\s*+(?:url\\(\\s*+)?[\"']?(?:file://)?([^\"');\\n]++)")
                            .matcher(text)
                            .results()
                            .forEach(match -> waiting.add(
                                    next.resolveSibling(match.group(1).strip()).normalize()));
                }
            } catch (TextFileException | InvalidPathException _) {
                // The toolkit reports what is wrong with the sheet.
            }
        }
        return found;
    }

    /** Returns whether the sheet, or one that it imports, sets any background. */
    public static boolean paintsBackgrounds(Path sheet) {
        for (Path file : withImports(sheet)) {
            try {
                String text = Files.isRegularFile(file) ? TextFile.read(file, 8).toLowerCase(Locale.ROOT) : "";
                if (text.contains("background")
                        && Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|(?<![\\w-])(background)(?:-color|-image)?\\s*+:")
                                .matcher(text)
                                .results()
                                .anyMatch(match -> match.group(1) != null)) {
                    return true;
                }
            } catch (TextFileException _) {
                // A sheet that cannot be read paints nothing.
            }
        }
        return false;
    }

    /** Returns a sheet's text with its relative addresses resolved, since a toolkit that is given text knows no folder. */
    public static String withAbsoluteUrls(String text, Path sheet) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.contains("url(") && !lower.contains("@import")) {
            return text;
        }
        String folder = sheet.resolveSibling("x")
                .toUri()
                .toASCIIString()
                .replace("'", "%27")
                .replace("(", "%28")
                .replace(")", "%29");
        return Pattern.compile("(?i)(url\\(\\s*+[\"']?+|@import\\s*+[\"'])(?![a-z][a-z0-9+.-]*+:)(/?)")
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(match.group(1)
                        + (match.group(2).isEmpty() ? folder.substring(0, folder.lastIndexOf('/') + 1) : "file:///")));
    }
}
