package dev.livery.theme.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Compiles the TOML presets to Java, one class each, so that loading one parses nothing. */
final class PresetSources {
    private final Model model;
    private final Path directory;
    /** Each preset's values, by the paths that its file gives them. */
    private final Map<String, Map<String, String>> presets = new LinkedHashMap<>();

    PresetSources(Model model, Path directory) throws IOException {
        this.model = model;
        this.directory = directory;
        for (String line : Files.readAllLines(directory.resolve("index.txt"))) {
            if (!line.startsWith("#") && !line.isBlank()) {
                presets.put(line, read(line));
            }
        }
    }

    /** Returns, for each key, the keys that any preset's formula for it reads. */
    Map<String, Set<String>> formulaInputs() {
        Map<String, Set<String>> inputs = new HashMap<>();
        presets.values()
                .forEach(values -> values.forEach((path, value) -> {
                    if (isFormula(path, value)) {
                        inputs.computeIfAbsent(key(path).path(), any -> new TreeSet<>())
                                .addAll(Key.inputsOf(value));
                    }
                }));
        return inputs;
    }

    Source presets() {
        List<String> names = List.copyOf(presets.keySet());
        Source out = Source.java("dev.livery.theme.internal.model", "dev.livery.theme.*");
        out.line("final class PresetTable {");
        out.line(
                "    static final String[] NAMES = {%s};",
                names.stream().map(Source::quote).collect(Collectors.joining(", ")));
        out.line("\n    /** Fills the arrays with a preset's values, and returns its name and icon set. */");
        out.line("    static String[] load(int index, Object[] shared, Object[] light, Object[] dark) {");
        out.line("        return switch (index) {");
        for (String name : names) {
            out.line("            case %d -> %s.load(shared, light, dark);", names.indexOf(name), className(name));
        }
        out.line("            default -> throw new IndexOutOfBoundsException(index);\n        };\n    }");
        presets.forEach((name, values) -> preset(out, className(name), new TreeMap<>(values)));
        return out.line("\n    private PresetTable() {}\n}");
    }

    /** A preset's class is also that of its formulas, which spares a start the loading of another. */
    private void preset(Source out, String type, Map<String, String> values) {
        String head = Source.quote(String.valueOf(values.remove("name"))) + ", "
                + Source.quote(String.valueOf(values.remove("icon_set")));
        List<String> formulas = values.entrySet().stream()
                .filter(entry -> isFormula(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        out.line("\n    private static final class %s%s {", type, formulas.isEmpty() ? "" : " extends Formula");
        out.line("        static String[] load(Object[] shared, Object[] light, Object[] dark) {");
        values.forEach((path, value) -> out.line(
                "            %s = %s;",
                places(path),
                isFormula(path, value) ? formula(type, formulas.indexOf(value), value) : literal(path, value)));
        out.line("            return new String[] {%s};\n        }", head);
        if (!formulas.isEmpty()) {
            out.line("\n        %s(int number, String text, int... inputs) {", type);
            out.line("            super(number, text, inputs);\n        }");
            out.line("\n        @Override\n        Object compute(Object[] v) {\n            return switch (number) {");
            formulas.forEach(
                    text -> out.line("                case %d -> %s;", formulas.indexOf(text), model.expression(text)));
            out.line("                default -> throw new IllegalStateException(text);\n            };\n        }");
        }
        out.line("    }");
    }

    private String formula(String type, int number, String text) {
        String inputs =
                Key.inputsOf(text).stream().map(path -> ", " + model.slot(path)).collect(Collectors.joining());
        return "new %s(%d, %s%s)".formatted(type, number, Source.quote(text), inputs);
    }

    private String literal(String written, String value) {
        String literal = key(written).kind().literal(value);
        return written.endsWith("_pt") ? "new Points(" + literal + ")" : literal;
    }

    private String places(String written) {
        String slot = "[Slots." + Source.constant(key(written).path()) + "]";
        String array = isShared(written) ? "shared" : written.substring(0, written.indexOf('.'));
        return array.equals("both") ? "light" + slot + " = dark" + slot : array + slot;
    }

    private boolean isFormula(String written, String value) {
        return written.contains(".") && key(written).kind() == Kind.COLOR && !value.startsWith("#");
    }

    private Key key(String written) {
        String path = isShared(written)
                ? written.replace("icon_theme", "defaults.icon_theme")
                : written.substring(written.indexOf('.') + 1);
        return model.key(path.replaceFirst("(\\.size|\\.line_height)_p[tx]$", "$1"));
    }

    private static boolean isShared(String written) {
        return written.equals("icon_theme") || written.startsWith("layout.");
    }

    private static String className(String preset) {
        return Source.upperCamel(preset.replace('.', '-'));
    }

    private Map<String, String> read(String name) throws IOException {
        TomlParseResult toml = Toml.parse(directory.resolve(name + ".toml"));
        if (toml.hasErrors()) {
            throw new IllegalArgumentException(name + ".toml: " + toml.errors());
        }
        String base = toml.getString("extends");
        Map<String, String> values = base == null ? new TreeMap<>() : read(base);
        toml.dottedKeySet().stream()
                .filter(path -> path.startsWith("both."))
                .flatMap(path -> Stream.of("light", "dark").map(mode -> path.replaceFirst("both", mode)))
                .forEach(values::remove);
        toml.dottedEntrySet().forEach(entry -> values.put(entry.getKey(), String.valueOf(entry.getValue())));
        values.remove("extends");
        return values;
    }
}
