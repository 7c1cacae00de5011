package dev.livery.theme.internal.connector;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GTK's CSS. */
public final class GtkDialect implements Dialect {

    /** The templates' only texts are font families, and each is followed by its stand-ins. */
    @Override
    public String quote(String family) {
        return Stream.concat(Stream.of(family), LookAlikes.of(family).stream())
                .map(GtkDialect::string)
                .collect(Collectors.joining(", "));
    }

    private static String string(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c < 128 && (Character.isLetterOrDigit(c) || c == ' ' || c == '-' || c == '.')) {
                out.append((char) c);
            } else {
                boolean isCharacter = c != 0 && Character.getType(c) != Character.SURROGATE;
                out.append('\\')
                        .append(Integer.toHexString(isCharacter ? c : 0xfffd))
                        .append(' ');
            }
        });
        return out.append('"').toString();
    }

    /** GTK lays widgets out in whole pixels, and would drop a hairline. */
    @Override
    public Object adapt(String key, Object value) {
        boolean isText = key.startsWith("text_scale.") || key.endsWith("font.size_px");
        if (key.endsWith("_px") && !isText && value instanceof Double length) {
            return length > 0 ? Math.max(1, Math.rint(length)) : Math.rint(length);
        }
        return value;
    }

    @Override
    public String zoom(String sheet, double zoom) {
        return CssZoom.ofGtk(sheet, zoom);
    }
}
