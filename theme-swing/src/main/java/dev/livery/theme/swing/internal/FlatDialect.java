package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.util.SystemInfo;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.Dialect;
import dev.livery.theme.internal.connector.LookAlikes;
import java.util.HexFormat;
import java.util.Set;

/** FlatLaf's properties. */
final class FlatDialect implements Dialect {
    private static final Set<String> FONT_KEYWORDS = Set.of("normal", "bold", "italic");

    /** Swing paints these over their parent. It takes the other backgrounds to be opaque, and smears if they are not. */
    private static final Set<String> SEE_THROUGH = Set.of("button", "link", "segmented_control");

    private final Rgba window;

    FlatDialect(ResolvedTheme theme) {
        window = theme.defaults().backgroundColor().withAlpha(1);
    }

    /** Tells whether FlatLaf reads a name as a family. Even in quotes, it takes some for a size, a style or a key. */
    static boolean canName(String family) {
        return !family.isEmpty()
                && !Character.isDigit(family.charAt(0))
                && "+-$".indexOf(family.charAt(0)) < 0
                && !FONT_KEYWORDS.contains(family);
    }

    /** The only texts are font families. FlatLaf takes the first of a list that is installed. */
    @Override
    public String quote(String family) {
        // Other runtimes set its letters too tight, so FlatLaf avoids it in the same way.
        if (family.equals(".AppleSystemUIFont") && !SystemInfo.isJetBrainsJVM) {
            return literal("Helvetica Neue");
        }
        StringBuilder out = new StringBuilder(canName(family) ? literal(family) : "");
        for (String lookAlike : LookAlikes.of(family)) {
            out.append(", ").append(literal(lookAlike));
        }
        return out.toString();
    }

    @Override
    public Object adapt(String key, Object value) {
        if (value instanceof Rgba color && isSurface(key)) {
            return color.over(window);
        }
        if (value instanceof Double length && key.endsWith("_px") && !isFontSize(key)) {
            // Most of FlatLaf's lengths are whole numbers, and a hairline must not vanish.
            return (double) (length > 0 ? Math.max(1, Math.round(length)) : Math.round(length));
        }
        return value;
    }

    private static boolean isSurface(String key) {
        return (key.endsWith(".background_color")
                        || key.endsWith("bar_background")
                        || key.endsWith(".disabled_background")
                        || key.equals("input.area_background")
                        || key.equals("list.header_background")
                        || key.equals("scrollbar.track_color"))
                && !SEE_THROUGH.contains(key.substring(0, key.indexOf('.')));
    }

    private static boolean isFontSize(String key) {
        return key.endsWith(".size_px");
    }

    /** Escapes twice: for the tokenizer that reads a font, then for the properties file. */
    private static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                out.append("\\\\").append(Integer.toOctalString(512 + c).substring(1));
            } else if (c > '~') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
