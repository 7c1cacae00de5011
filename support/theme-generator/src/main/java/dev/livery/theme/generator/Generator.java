package dev.livery.theme.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The entry point that theme-core's build calls. */
public final class Generator {
    private Generator() {}

    /** Takes the model directory, the directory for Java source, and the reference page. */
    public static void main(String[] args) throws IOException {
        Path input = Path.of(args[0]);
        Path api = Path.of(args[1], "dev/livery/theme");
        Path internal = api.resolve("internal/model");
        Model model = ModelParser.parse(input.resolve("keys.txt"));

        PresetSources presets = new PresetSources(model, input.resolve("presets"));
        TableSources tables = new TableSources(model);
        write(internal.resolve("Slots.java"), tables.slots());
        write(internal.resolve("RuleTable.java"), tables.rules(presets.formulaInputs()));
        write(internal.resolve("PathTable.java"), tables.paths());
        write(internal.resolve("NoteTable.java"), tables.notes());
        write(internal.resolve("PresetTable.java"), presets.presets());
        write(api.resolve("ThemeKeys.java"), new ApiSources(model).keys());
        write(api.resolve("ThemeValues.java"), new ApiSources(model).accessors());
        write(Path.of(args[2]), ReferencePage.of(model));
    }

    /** Leaves an unchanged file alone, so that the compiler sees nothing new. */
    private static void write(Path file, Source source) throws IOException {
        String text = source.toString();
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, text);
        }
    }
}
