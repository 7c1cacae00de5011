package dev.livery.theme.internal.toml;

import dev.livery.base.Text;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.base.toml.Entry;
import dev.livery.base.toml.TomlSyntax;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import dev.livery.theme.internal.export.ThemeWriter;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Slots;
import dev.livery.theme.internal.model.ThemeData;
import dev.livery.theme.internal.model.Validation;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A theme file that has been read, with whatever was wrong in it. */
public final class ThemeFile {
    /** Marks a converted file as still needing a preset for what its dialect could not state. */
    private static final int MAX_MEGABYTES = 4;

    private static final List<String> TOP_LEVEL = List.of("name", "icon_set", "icon_theme", "layout", "light", "dark");

    private final ThemeData data = new ThemeData("", "file");
    private final Findings findings;
    private final Map<ColorMode, Entry> variantIconSets = new EnumMap<>(ColorMode.class);

    private ThemeFile(String source) {
        data.file = source;
        findings = new Findings(source);
    }

    public static ThemeFile read(Path file) {
        try {
            return parse(TextFile.read(file, MAX_MEGABYTES), file.toString());
        } catch (TextFileException e) {
            throw new ThemeException(new Problem(file.toString(), e.line(), "", e.reason()));
        }
    }

    public static ThemeFile parse(String text, String source) {
        if (text.length() > MAX_MEGABYTES << 20) {
            throw new ThemeException(
                    new Problem(source, 0, "", "is larger than the limit of " + MAX_MEGABYTES + " MB"));
        }
        ThemeFile file = new ThemeFile(source);
        file.readTopLevel(TomlSyntax.parse(
                text, (line, key, message) -> file.findings.errors.add(new Problem(source, line, key, message))));
        return file;
    }

    /** Returns the theme, or throws every error. */
    public ThemeData data() {
        if (!findings.errors.isEmpty()) {
            throw new ThemeException(findings.errors);
        }
        return data;
    }

    public List<Problem> findings() {
        Stream<Problem> ranges = Stream.of(data.shared, data.light, data.dark)
                .flatMap(layer -> layer == null ? Stream.empty() : Validation.outOfRange(layer, "").stream());
        return Stream.concat(
                        Stream.of(findings.errors, findings.warnings, findings.outdated)
                                .flatMap(List::stream),
                        ranges)
                .distinct()
                .sorted(Comparator.comparingInt(Problem::line))
                .toList();
    }

    private void readTopLevel(List<Entry> entries) {
        for (Entry entry : entries) {
            guarded(entry, () -> readEntry(entry));
        }
        chooseIconSet();
        findings.finish();
        data.warnings = List.copyOf(findings.warnings);
    }

    private void readEntry(Entry entry) {
        switch (entry.name()) {
            case "name" -> data.name = Values.text(entry.value());
            case "icon_set" -> data.iconSet = Values.iconSet(entry.value());
            case "icon_theme" ->
                data.shared.set(Slots.DEFAULTS_ICON_THEME, Values.text(entry.value()), findings.origin(entry));
            case ThemeWriter.CONVERTED_FROM -> data.oldDialect = Values.text(entry.value());
            case "layout" -> entry.children().forEach(child -> guarded(child, () -> readLayout(child)));
            case "light" -> readVariant(ColorMode.LIGHT, entry);
            case "dark" -> readVariant(ColorMode.DARK, entry);
            default ->
                findings.unknown(
                        entry,
                        () -> Spelling.isTable(entry.name())
                                ? "light." + entry.name()
                                : Text.nearest(entry.name(), TOP_LEVEL));
        }
    }

    private void readLayout(Entry entry) {
        int slot = KeyIndex.slot(entry.written());
        if (slot < 0) {
            findings.unknown(entry, () -> Spelling.nearest("layout", entry.name()));
        } else {
            data.shared.set(
                    slot, Values.convert(entry.written(), Model.kind(slot), entry.value()), findings.origin(entry));
        }
    }

    private void readVariant(ColorMode mode, Entry entry) {
        VariantReader reader = new VariantReader(data, mode, findings);
        reader.read(entry);
        if (reader.iconSet != null) {
            variantIconSets.put(mode, reader.iconSet);
        }
    }

    // The top-level key wins, then the light variant's.
    private void chooseIconSet() {
        for (Entry entry : variantIconSets.values()) {
            if (data.iconSet == null) {
                data.iconSet = entry.value().toString();
            } else if (!data.iconSet.equals(entry.value())) {
                findings.warning(entry, "is ignored: a theme has one icon set, and this one's is " + data.iconSet);
            }
        }
    }

    private void guarded(Entry entry, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            findings.error(entry, String.valueOf(e.getMessage()));
        }
    }
}
