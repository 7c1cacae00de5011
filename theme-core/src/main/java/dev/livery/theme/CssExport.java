package dev.livery.theme;

import dev.livery.base.Text;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/** A resolved theme as CSS custom properties: {@code button.min_height_px} is {@code --button-min-height}. */
final class CssExport {
    /** In quotes, these would name a font that does not exist. */
    private static final Set<String> GENERIC_FAMILIES = Set.of("serif", "sans-serif", "monospace", "system-ui");

    private CssExport() {}

    static String of(ResolvedTheme theme) {
        StringBuilder out = new StringBuilder(":root {\n  color-scheme: " + theme.mode() + ";\n");
        for (ThemeKey<?> key : ThemeKey.all()) {
            Object value = theme.find(key).orElse(null);
            if (value != null) {
                out.append("  --")
                        .append(withoutUnit(key.path()).replace('.', '-').replace('_', '-'));
                out.append(": ").append(literal(value)).append(key.path().endsWith("_px") ? "px;\n" : ";\n");
            }
        }
        return out.append("}\n").toString();
    }

    static String withoutUnit(String path) {
        return path.endsWith("_px") ? path.substring(0, path.length() - 3) : path;
    }

    /** Returns a number with at most four decimals and no exponent. */
    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, java.math.RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String literal(Object value) {
        if (value instanceof String text) {
            return GENERIC_FAMILIES.contains(text.toLowerCase(Locale.ROOT)) ? text : Text.cssQuote(text);
        }
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return value.toString();
    }
}
