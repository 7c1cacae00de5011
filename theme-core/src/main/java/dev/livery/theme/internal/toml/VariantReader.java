package dev.livery.theme.internal.toml;

import dev.livery.base.Text;
import dev.livery.base.toml.Entry;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import dev.livery.theme.internal.export.ThemeWriter;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Kind;
import dev.livery.theme.internal.model.Layer;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Points;
import dev.livery.theme.internal.model.Provenance;
import dev.livery.theme.internal.model.Slots;
import dev.livery.theme.internal.model.ThemeData;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/** Reads the {@code light} or {@code dark} table of a file, in any dialect. */
final class VariantReader {
    private static final int CANONICAL = Integer.MAX_VALUE;
    private static final List<String> DIALECT_04_TABLES =
            List.of("colors", "fonts", "geometry", "spacing", "widget_metrics");

    private final ThemeData data;
    private final Findings findings;
    private final ColorMode mode;
    private final Layer layer;
    private final int[] ranks = new int[Slots.COUNT];
    /** The variant's own {@code icon_set}, which older dialects had. */
    @Nullable
    Entry iconSet;

    VariantReader(ThemeData data, ColorMode mode, Findings findings) {
        this.data = data;
        this.mode = mode;
        this.findings = findings;
        this.layer = data.ensureVariant(mode);
    }

    void read(Entry variant) {
        readTable(variant, "");
    }

    private void readTable(Entry table, String path) {
        for (Entry entry : table.children()) {
            try {
                readEntry(entry, path, Values.table(table.value()));
            } catch (IllegalArgumentException e) {
                findings.error(entry, String.valueOf(e.getMessage()));
            }
        }
        if (isTextStyle(path)) {
            checkUnits(table, path);
        }
    }

    private void readEntry(Entry entry, String table, TomlTable siblings) {
        String path = Entry.join(table, entry.name());
        if (KeyIndex.slot(path) >= 0) {
            store(entry, path, currentValue(entry, path), CANONICAL);
        } else if (entry.value() instanceof TomlTable && Spelling.isTable(path)) {
            readTable(entry, path);
        } else if (path.equals("icon_set") || path.equals("icon_theme")) {
            readIcons(entry, siblings);
        } else if (isTextStyle(table) && entry.name().equals(ThemeWriter.MIXED_UNITS)) {
            Values.convert(path, Kind.BOOL, entry.value());
        } else {
            readOld(entry, table, path);
        }
    }

    private void readOld(Entry entry, String table, String path) {
        OldKeys.OldKey old = OldKeys.find(path);
        if (old != null) {
            markOld(
                    entry,
                    old.dialect(),
                    old.successors().stream().map(key -> mode + "." + key).toList());
            for (String successor : old.successors()) {
                store(entry, successor, entry.value(), old.rank() + 1);
            }
        } else if (Spelling.isTable(path)) {
            Values.table(entry.value());
        } else {
            findings.unknown(entry, () -> Spelling.nearest(table, entry.name()));
        }
    }

    private void readIcons(Entry entry, TomlTable variant) {
        // In 0.4, icon_theme was another name for icon_set.
        boolean namesSet = Values.isBuiltInIconSet(entry.value())
                && DIALECT_04_TABLES.stream().anyMatch(variant::contains);
        if (entry.name().equals("icon_set") || namesSet) {
            markOld(entry, "0.5.5", List.of("icon_set"));
            if (iconSet == null || entry.name().equals("icon_set")) {
                Values.iconSet(entry.value());
                iconSet = entry;
            }
        } else {
            markOld(entry, "0.5.5", List.of(mode + ".defaults.icon_theme"));
            store(entry, "defaults.icon_theme", entry.value(), 1);
        }
    }

    private Object currentValue(Entry entry, String path) {
        if (!path.equals("dialog.button_order")) {
            return entry.value();
        }
        String current = switch (entry.value().toString()) {
            case "trailing_affirmative" -> "primary_right";
            case "leading_affirmative" -> "primary_left";
            default -> "";
        };
        if (current.isEmpty()) {
            return entry.value();
        }
        markOld(entry, "0.5.0", List.of(Text.quote(current)));
        return current;
    }

    private void markOld(Entry entry, String dialect, List<String> successors) {
        if (data.oldDialect == null || dialect.compareTo(data.oldDialect) < 0) {
            data.oldDialect = dialect;
        }
        findings.outdated(entry, successors);
    }

    private void store(Entry entry, String path, Object value, int rank) {
        int slot = KeyIndex.slot(path);
        Object converted = Values.convert(path, Model.kind(slot), value);
        if (rank == CANONICAL && ranks[slot] == CANONICAL) {
            throw new IllegalArgumentException("is given in both points and pixels; keep one");
        }
        if (rank > ranks[slot]) {
            ranks[slot] = rank;
            layer.set(slot, converted, findings.origin(entry));
        }
    }

    private void checkUnits(Entry style, String path) {
        Object size = layer.get(KeyIndex.slot(path + ".size_px"));
        int slot = KeyIndex.slot(path + ".line_height_px");
        Object lineHeight = layer.get(slot);
        Provenance origin = layer.origin(slot);
        if (size != null
                && lineHeight != null
                && origin != null
                && size instanceof Points != lineHeight instanceof Points
                && !Objects.equals(Values.table(style.value()).get(ThemeWriter.MIXED_UNITS), true)) {
            findings.errors.add(new Problem(
                    origin.source(),
                    origin.line(),
                    origin.written(),
                    "the size and the line height must be in the same unit"));
        }
    }

    private static boolean isTextStyle(String table) {
        return table.startsWith("text_scale.");
    }
}
