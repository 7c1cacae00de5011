package dev.livery.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gtk.CType.Kind;
import dev.livery.gtk.base.Libraries;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds every call to its library's own description of the function. */
class SignaturesTest {
    /** The oldest GTK that Livery runs on. */
    private static final int MIN_GTK_MINOR = 16;

    private static final Map<String, CFunction> DESCRIBED = new HashMap<>();

    static {
        DESCRIBED.putAll(Gir.ALL.functions());
        DESCRIBED.putAll(Headers.functions());
    }

    @Test
    void everySymbolResolves() {
        Prefix.loadLibraries();
        Stream<String> byAddress = Stream.of(
                "gtk_get_major_version", "wl_registry_interface", "wl_seat_interface", "wl_pointer_interface");

        assertThat(Stream.concat(Call.ALL.stream().map(Call::function), byAddress))
                .hasSizeGreaterThan(300)
                .filteredOn(symbol -> Libraries.find(symbol) == null)
                .isEmpty();
    }

    @Test
    void everyCallAgreesWithItsFunction() {
        assertThat(Call.ALL.stream().flatMap(call -> faults(call).stream())).isEmpty();
    }

    @Test
    void theOldestGtkHasEveryFunction() {
        assertThat(Call.ALL)
                .filteredOn(call -> DESCRIBED.get(call.function()).sinceGtkMinor() > MIN_GTK_MINOR)
                .isEmpty();
    }

    @Test
    void aWrongCallIsNoticed() {
        assertThat(List.of(
                        new Call("gtk_label_set_lines", "call", List.of("GtkLabel"), "void"),
                        new Call("gtk_label_set_lines", "call", List.of("GtkWidget", "int"), "void"),
                        new Call("gtk_label_set_xalign", "call", List.of("GtkLabel", "double"), "void"),
                        new Call("gtk_label_set_markup", "call", List.of("GtkLabel", "null"), "void"),
                        new Call("gtk_widget_set_halign", "call", List.of("GtkWidget", "int"), "void"),
                        new Call("gtk_widget_set_halign", "call", List.of("GtkWidget", "GtkOverflow"), "void"),
                        new Call("pango_layout_get_size", "call", List.of("PangoLayout", "IntRef", "int"), "void"),
                        new Call("gtk_range_get_value", "integer", List.of("GtkRange"), "int"),
                        new Call("gtk_widget_get_parent", "pointer", List.of("GtkWidget"), "GtkBox"),
                        new Call("gtk_label_new", "pointer", List.of("null"), "GtkBox"),
                        new Call("gtk_label_sing", "call", List.of("GtkLabel"), "void")))
                .allSatisfy(call -> assertThat(faults(call)).hasSize(1));
    }

    @Test
    void noOtherModuleNamesAFunction() throws IOException {
        Path root = Path.of(System.getProperty("livery.root"));
        Pattern name = Pattern.compile("\"((?:g|gtk|gdk|gsk|pango|graphene|adw|wl)_\\w+)\"");
        List<String> named = new ArrayList<>();
        for (Path file : othersSources(root)) {
            name.matcher(Files.readString(root.resolve(file)))
                    .results()
                    .map(match -> match.group(1))
                    .filter(text -> DESCRIBED.containsKey(text) || text.endsWith("_"))
                    .forEach(text -> named.add(file + ": " + text));
        }

        assertThat(named).isEmpty();
    }

    /** Other modules are being built meanwhile, so their output is not entered. */
    private static List<Path> othersSources(Path root) throws IOException {
        List<Path> sources = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skipped = root.relativize(folder).toString().startsWith(".") || folder.endsWith("target");
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (isOthersSource(root.relativize(file))) {
                    sources.add(root.relativize(file));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return file.endsWith("target") ? FileVisitResult.CONTINUE : super.visitFileFailed(file, failure);
            }
        });
        assertThat(sources).isNotEmpty();
        return sources;
    }

    /**
     * GTK's own icon lookup is the yardstick of Livery's, so it is called with nothing of Livery between. JavaFX runs on
     * GTK 3, which cannot share a process with this module's GTK 4.
     */
    private static boolean isOthersSource(Path file) {
        return file.toString().matches(".*/src/.*\\.java")
                && !file.startsWith("support/gtk")
                && !file.endsWith("fx/base/GdkKeymap.java")
                && !file.endsWith("fx/base/CommitHook.java")
                && !file.endsWith("testdesktop/GtkIconTheme.java")
                && !file.endsWith("suites/TimedGtkLookup.java");
    }

    private static List<String> faults(Call call) {
        CFunction function = DESCRIBED.get(call.function());
        if (function == null) {
            return List.of(call.function() + " is not described");
        }
        if (function.parameters().size() != call.arguments().size()) {
            return List.of(call + " should pass " + function.parameters());
        }
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            if (!accepts(function.parameters().get(i), call.arguments().get(i))) {
                faults.add(call + ": argument " + i + " should be "
                        + function.parameters().get(i));
            }
        }
        if (!gives(function, call)) {
            faults.add(call + " should return " + function.result());
        }
        return faults;
    }

    private static boolean accepts(CType parameter, String argument) {
        if (argument.equals("null")) {
            // GIR does not say which callbacks and data may be left out.
            return parameter.nullable() || parameter.kind() == Kind.RAW;
        }
        if (parameter.out()) {
            return (parameter.kind() == Kind.INT && argument.equals("IntRef"))
                    || (parameter.kind() == Kind.DOUBLE && argument.equals("DoubleRef"));
        }
        if (parameter.name().equals("GTypeInstance")) {
            return Gir.ALL.isA(argument, "GObject");
        }
        return switch (parameter.kind()) {
            case VOID -> false;
            case BOOLEAN -> argument.equals("boolean");
            case INT -> argument.equals("int");
            case WIDE -> argument.equals("long");
            case FLOAT -> argument.equals("float");
            case DOUBLE -> argument.equals("double");
            case TEXT, VARARGS -> argument.equals("String") || argument.equals("TextSlot");
            case ENUM -> argument.equals(parameter.name());
            case FLAGS -> argument.equals(parameter.name()) || argument.equals("Set<" + parameter.name() + ">");
            case OBJECT -> Gir.ALL.isA(argument, parameter.name());
            // A record that has no class here is passed as memory.
            case RECORD ->
                argument.equals(parameter.name())
                        || (argument.equals("MemorySegment") && !Classes.has(parameter.name()));
            case RAW -> argument.equals("MemorySegment") || Classes.has(argument);
            case ERROR -> argument.equals("ErrorRef");
        };
    }

    private static boolean gives(CFunction function, Call call) {
        CType result = function.result();
        return switch (call.method()) {
            case "call" -> true;
            case "flag" -> result.kind() == Kind.BOOLEAN;
            case "wide" -> result.kind() == Kind.WIDE;
            case "decimal" -> result.kind() == Kind.DOUBLE;
            case "integer" ->
                switch (result.kind()) {
                    case INT -> call.result().equals("int");
                    case ENUM -> call.result().equals(result.name());
                    case FLAGS -> call.result().equals("Set<" + result.name() + ">");
                    default -> false;
                };
            default -> givesPointer(function, call.result());
        };
    }

    private static boolean givesPointer(CFunction function, String type) {
        CType result = function.result();
        if (type.equals("String")) {
            return result.kind() == Kind.TEXT || result.kind() == Kind.RAW;
        }
        if (!Classes.has(type)) {
            return Set.of(Kind.TEXT, Kind.RAW, Kind.RECORD, Kind.OBJECT).contains(result.kind());
        }
        // A list's item is an untyped pointer in C.
        return type.equals(function.constructs())
                || Gir.ALL.isA(result.name(), type)
                || (result.kind() == Kind.RAW && type.equals("GObject"));
    }
}
