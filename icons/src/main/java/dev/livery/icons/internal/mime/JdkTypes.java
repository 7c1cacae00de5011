package dev.livery.icons.internal.mime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What stands in for the database on a system that has none: the JDK's table of endings and signatures. */
final class JdkTypes {
    /** Patterns for the types whose family is not named by the part before the slash. */
    private static final List<Map.Entry<String, String>> GENERIC_ICONS = List.of(
            Map.entry(MimeDatabase.DIRECTORY, "folder"),
            Map.entry("application/.*(spreadsheet|excel).*|text/csv", "x-office-spreadsheet"),
            Map.entry("application/.*(presentation|powerpoint).*", "x-office-presentation"),
            Map.entry("application/(pdf|postscript|rtf|msword|.*document.*)", "x-office-document"),
            Map.entry("application/.*(zip2?|tar|rar|xz|zstd|cpio|archive|compressed)", "package-x-generic"),
            Map.entry("application/(json|xml|x-sh|.*script)|text/(javascript|css|php)", "text-x-script"));

    private JdkTypes() {}

    static List<String> ofName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        // The table takes a name for a URL, and would cut it at a # or a ?.
        String ending = dot < 0 ? "" : fileName.substring(dot);
        String type = ending.matches("\\.\\w+") ? URLConnection.guessContentTypeFromName("a" + ending) : null;
        return type == null ? List.of() : List.of(type);
    }

    static Optional<String> ofContent(byte[] head) {
        try {
            return Optional.ofNullable(URLConnection.guessContentTypeFromStream(new ByteArrayInputStream(head)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<String> genericIcon(String type) {
        return GENERIC_ICONS.stream()
                .filter(family -> type.matches(family.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
