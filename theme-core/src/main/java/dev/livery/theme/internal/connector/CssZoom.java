package dev.livery.theme.internal.connector;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Multiplies the lengths in a style sheet. Selectors, texts, colours and lengths in other units stay as they are. */
final class CssZoom {
    /** A property's name, a number with its unit, the end of a declaration, or a word or text to pass over. */
    private static final Pattern TOKEN = Pattern.compile("(?<=[{;\\s])(?<property>-?[a-zA-Z][\\w-]*+)\\s*+:"
            + "|(?<number>-?(?:\\d++(?:\\.\\d++)?|\\.\\d++))(?<unit>[a-zA-Z%]*+)"
            + "|(?<end>[;{}])"
            + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|url\\([^)\"']*+\\)|[#@]?[\\w-]++");

    /** In these, JavaFX takes a bare number for pixels. */
    private static final Pattern FX_LENGTH = Pattern.compile(
            "(padding|insets|radius|width|height|size|spacing|gap|indent|length|translate-[xy]|effect|-fx-font)$");

    private CssZoom() {}

    static String ofJavaFx(String css, double zoom) {
        return multiply(css, zoom, true);
    }

    static String ofGtk(String css, double zoom) {
        return multiply(css, zoom, false);
    }

    private static String multiply(String css, double zoom, boolean javaFx) {
        StringBuilder out = new StringBuilder(css.length());
        String property = "";
        int done = 0;
        for (Matcher token = TOKEN.matcher(css); token.find(); ) {
            if (token.group("property") != null) {
                property = token.group("property");
            } else if (token.group("end") != null) {
                property = "";
            } else if (token.group("number") != null) {
                double number = Double.parseDouble(token.group("number"));
                String unit = token.group("unit");
                boolean isLength = unit.equals("px") || (javaFx && unit.isEmpty() && isFxLength(property, number));
                if (isLength && Double.isFinite(number * zoom)) {
                    boolean exact = javaFx || property.contains("font") || property.equals("line-height");
                    out.append(css, done, token.start()).append(decimal(exact ? number * zoom : whole(number * zoom)));
                    done = token.end("number");
                }
            }
        }
        return out.append(css, done, css.length()).toString();
    }

    /** A width or height of -1 means that JavaFX is to compute it. */
    private static boolean isFxLength(String property, double number) {
        boolean computed = number == -1 && (property.endsWith("width") || property.endsWith("height"));
        return !computed && FX_LENGTH.matcher(property).find();
    }

    /** GTK lays out in whole pixels. A negative margin must not come to more than the size that it takes from. */
    private static double whole(double length) {
        return length > 0 ? Math.max(1, Math.ceil(length - 0.5)) : Math.ceil(length);
    }

    /** It rounds down, since JavaFX rounds a size up to the next device pixel. */
    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .setScale(2, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
