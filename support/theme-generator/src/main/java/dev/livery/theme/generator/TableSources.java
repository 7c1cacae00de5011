package dev.livery.theme.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes the model as arrays indexed by slot, split in classes so that resolving a preset loads no text. */
final class TableSources {
    private static final String PACKAGE = "dev.livery.theme.internal.model";

    private final Model model;

    TableSources(Model model) {
        this.model = model;
    }

    Source slots() {
        Source out = Source.java(PACKAGE).line("/** The position of each key in a variant's arrays. */");
        out.line("public final class Slots {");
        out.line("    public static final int COUNT = %d;", model.keys().size());
        for (Key key : model.keys()) {
            out.line("    public static final int %s = %d;", Source.constant(key.path()), model.slot(key.path()));
        }
        return out.line("\n    private Slots() {}\n}");
    }

    Source rules(Map<String, Set<String>> readByPresets) {
        Source out = Source.java(PACKAGE, "dev.livery.theme.*").line("final class RuleTable {");
        out.line("    static final int[] ORDER = %s;", slotList(model.resolutionOrder(readByPresets)));
        array(out, "Kind[] KIND", key -> "Kind." + key.kind());
        array(out, "int[] FILL", this::fill);
        array(out, "int[][] FORMULA_INPUTS", key -> key.formula().isEmpty() ? "null" : slotList(key.formulaInputs()));
        array(out, "boolean[] PALETTE", key -> String.valueOf(key.palette()));
        out.line("\n    static Object constant(int slot) {\n        return switch (slot) {");
        model.keys().stream()
                .filter(Key::hasDefault)
                .forEach(key -> branch(out, key, key.kind().literal(key.fill().substring(2))));
        endSwitch(out);
        out.line("\n    static Object derive(int slot, Object[] v) {\n        return switch (slot) {");
        model.keys().stream().filter(key -> !key.formula().isEmpty()).forEach(key -> branch(out, key, formula(key)));
        endSwitch(out);
        return out.line("\n    private RuleTable() {}\n}");
    }

    Source paths() {
        Source out = Source.java(PACKAGE).line("final class PathTable {");
        array(out, "String[] PATH", key -> Source.quote(key.resolvedPath()));
        return out.line("\n    private PathTable() {}\n}");
    }

    Source notes() {
        Source out = Source.java(PACKAGE).line("final class NoteTable {");
        array(out, "String[] MEANING", key -> Source.quote(key.meaning()));
        array(out, "String[] FORMULA", key -> Source.quote(key.formula()));
        array(out, "int[][] BACKGROUNDS", key -> slotList(key.backgrounds()));
        return out.line("\n    private NoteTable() {}\n}");
    }

    private String fill(Key key) {
        if (key.inherits()) {
            return String.valueOf(model.slot(key.fill()));
        }
        return "Model."
                + (key.hasDefault() ? "CONSTANT" : Source.constant(key.fill().replace('-', '_')));
    }

    private String formula(Key key) {
        if (key.formulaInputs().isEmpty()) {
            return key.kind().literal(key.formula());
        }
        return model.expression(key.formula());
    }

    private void array(Source out, String declaration, Function<Key, String> element) {
        out.line("    static final %s = {", declaration);
        model.keys().forEach(key -> out.line("        %s, // %s", element.apply(key), key.path()));
        out.line("    };");
    }

    private void branch(Source out, Key key, String expression) {
        out.line("            case Slots.%s -> %s;", Source.constant(key.path()), expression);
    }

    private static void endSwitch(Source out) {
        out.line("            default -> throw new IllegalArgumentException(Model.path(slot));\n        };\n    }");
    }

    private String slotList(List<String> paths) {
        return paths.stream().map(path -> String.valueOf(model.slot(path))).collect(joining(", ", "{", "}"));
    }
}
