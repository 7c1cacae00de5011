package dev.livery.gtk;

import dev.livery.gtk.CType.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the C headers declare, for the libraries that come with no GIR file. */
final class Headers {
    /** From the manual pages, since a machine without a C compiler has no headers for these. */
    private static final String LIBC = "void *dlopen(const char *filename, int flags); int malloc_trim(size_t pad);"
            + " int mallopt(int param, int value); int FcInitReinitialize();";

    private static final Pattern FUNCTION = Pattern.compile("([\\w *]+[ *])(\\w+)\\(([^;{]*)\\);");
    private static final String TEXT = (read("gtk4-layer-shell/gtk4-layer-shell.h")
                    + read("wayland-client-core.h")
                    + LIBC)
            .replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|#[^\n]*", "")
            .replaceAll("\\s+", " ");

    private Headers() {}

    static Map<String, CFunction> functions() {
        Map<String, CFunction> functions = new HashMap<>();
        FUNCTION.matcher(TEXT).results().forEach(match -> {
            List<CType> parameters = Stream.of(match.group(3).split(",", -1))
                    .filter(parameter -> !parameter.isBlank())
                    .map(Headers::type)
                    .toList();
            functions.put(match.group(2), new CFunction(parameters, type(match.group(1)), "", 0));
        });
        return functions;
    }

    /** Returns the members of an enumeration such as {@code GtkLayerShellEdge}, without their common prefix. */
    static Map<String, Integer> members(String enumeration) {
        String prefix = enumeration.replaceAll("(?<=.)([A-Z])", "_$1") + "_";
        Map<String, Integer> members = new HashMap<>();
        Pattern.compile("typedef enum \\{([^}]*)} " + enumeration + ";")
                .matcher(TEXT)
                .results()
                .forEach(match -> {
                    int value = -1;
                    for (String member :
                            match.group(1).strip().replaceAll(",$", "").split(",", -1)) {
                        String[] sides = member.split("=", -1);
                        value = sides.length > 1 ? Integer.parseInt(sides[1].strip()) : value + 1;
                        members.put(sides[0].strip().substring(prefix.length()), value);
                    }
                });
        return members;
    }

    private static CType type(String declaration) {
        String name =
                declaration.replaceAll("\\b(const|struct|union)\\b", "").strip().split("\\W", -1)[0];
        boolean ofGtk = name.matches("G[td]k\\w+");
        if (declaration.contains("*")) {
            Kind other = name.equals("char") ? Kind.TEXT : Kind.RAW;
            return new CType(ofGtk ? Kind.OBJECT : other, name, false, false);
        }
        Kind kind = switch (name) {
            case "void" -> Kind.VOID;
            case "gboolean" -> Kind.BOOLEAN;
            case "int", "guint", "uint32_t" -> Kind.INT;
            case "size_t" -> Kind.WIDE;
            default -> ofGtk ? Kind.ENUM : Kind.RAW;
        };
        return new CType(kind, name, false, false);
    }

    private static String read(String header) {
        try {
            return Files.readString(Prefix.file("include/" + header));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
