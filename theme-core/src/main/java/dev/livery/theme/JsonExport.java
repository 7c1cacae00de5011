package dev.livery.theme;

import dev.livery.base.Text;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The one-line JSON form of a resolved theme. */
final class JsonExport {
    private JsonExport() {}

    static String of(ResolvedTheme theme) {
        StringJoiner values = new StringJoiner(", ", "{", "}");
        for (ThemeKey<?> key : ThemeKey.all()) {
            Object value = theme.find(key).orElse(null);
            if (value != null) {
                values.add(Text.quote(key.path()) + ": " + literal(value));
            }
        }
        Accessibility wishes = theme.accessibility();
        return "{\"name\": " + literal(theme.name())
                + ", \"mode\": " + literal(theme.mode())
                + ", \"source\": " + literal(theme.source())
                + ", \"icon_set\": " + literal(theme.iconSet())
                + ", \"icon_theme\": " + literal(theme.iconTheme().orElse(null))
                + ", \"accessibility\": {\"high_contrast\": " + wishes.highContrast()
                + ", \"reduce_motion\": " + wishes.reduceMotion()
                + ", \"reduce_transparency\": " + wishes.reduceTransparency()
                + ", \"text_scale\": " + wishes.textScale()
                + "}, \"values\": " + values + "}\n";
    }

    static String literal(@Nullable Object value) {
        return value == null || value instanceof Number || value instanceof Boolean
                ? String.valueOf(value)
                : Text.quote(value.toString());
    }
}
