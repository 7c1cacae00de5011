package dev.livery.theme.internal.connector;

import java.util.HexFormat;

/** JavaFX's CSS. */
public class FxDialect implements Dialect {

    /** JavaFX knows no CSS escapes, but it does read Java's Unicode escapes in a string. */
    @Override
    public final String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 128 && (Character.isLetterOrDigit(c) || c == ' ' || c == '-' || c == '.')) {
                out.append(c);
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return out.append('"').toString();
    }

    @Override
    public Object adapt(String key, Object value) {
        if (key.endsWith(".weight") && value instanceof Number weight) {
            // JavaFX draws two weights, and would show semi-bold as regular.
            return weight.intValue() >= 600 ? 700 : 400;
        }
        if (key.endsWith(".line_width_px") && value instanceof Number width && width.doubleValue() > 0) {
            // A hairline would fade to nothing on an ordinary screen.
            return Math.max(1, width.doubleValue());
        }
        return value;
    }

    @Override
    public String zoom(String sheet, double zoom) {
        return CssZoom.ofJavaFx(sheet, zoom);
    }
}
