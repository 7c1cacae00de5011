package dev.livery.theme.internal.export;

import dev.livery.base.Text;
import dev.livery.theme.ColorMode;
import dev.livery.theme.internal.model.Layer;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Points;
import dev.livery.theme.internal.model.Resolution;
import dev.livery.theme.internal.model.Resolver;
import dev.livery.theme.internal.model.Slots;
import dev.livery.theme.internal.model.ThemeData;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the canonical dialect, leaving out unset keys and empty tables. */
public final class ThemeWriter {
    /** The key that names the older dialect from which a theme was converted. */
    public static final String CONVERTED_FROM = "converted_from";

    /** Lets a text style keep its size and line height in different units, as a merge can leave them. */
    public static final String MIXED_UNITS = "mixed_units";

    private final StringBuilder out = new StringBuilder();

    private ThemeWriter() {}

    public static String write(ThemeData data) {
        ThemeWriter writer = new ThemeWriter();
        writer.pair("name", data.name.isEmpty() ? null : data.name);
        writer.pair("icon_set", data.iconSet);
        writer.pair("icon_theme", data.shared.get(Slots.DEFAULTS_ICON_THEME));
        writer.pair(CONVERTED_FROM, data.oldDialect);
        writer.tables("", Resolver.evaluate(data.shared), true);
        for (ColorMode mode : ColorMode.values()) {
            Layer variant = data.variant(mode);
            if (variant != null && variant.isEmpty()) {
                writer.header(mode.toString());
            } else if (variant != null) {
                writer.tables(mode + ".", Resolver.evaluate(variant), false);
            }
        }
        return writer.out.toString();
    }

    /** Writes one complete variant, in pixels. */
    public static String write(Resolution resolved, String iconSet) {
        ThemeWriter writer = new ThemeWriter();
        writer.pair("name", resolved.data().name);
        writer.pair("icon_set", iconSet);
        writer.tables("", resolved.values(), true);
        writer.tables(resolved.mode() + ".", resolved.values(), false);
        return writer.out.toString();
    }

    private void tables(String prefix, @Nullable Object[] values, boolean layout) {
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            Object value = values[slot];
            if (value != null && Model.isLayout(slot) == layout) {
                String path = Model.path(slot, value instanceof Points);
                int dot = path.lastIndexOf('.');
                tables.computeIfAbsent(path.substring(0, dot), table -> new LinkedHashMap<>())
                        .put(path.substring(dot + 1), value);
            }
        }
        tables.forEach((table, pairs) -> {
            header(prefix + table);
            pairs.forEach(this::pair);
            if ((pairs.containsKey("size_pt") && pairs.containsKey("line_height_px"))
                    || (pairs.containsKey("size_px") && pairs.containsKey("line_height_pt"))) {
                pair(MIXED_UNITS, true);
            }
        });
    }

    private void header(String table) {
        out.append(out.isEmpty() ? "[" : "\n[").append(table).append("]\n");
    }

    private void pair(String key, @Nullable Object value) {
        if (value != null) {
            out.append(key).append(" = ").append(literal(value)).append('\n');
        }
    }

    private static String literal(Object value) {
        if (value instanceof Points points) {
            return literal(points.value());
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : Text.quote(value.toString());
    }
}
