package dev.livery.theme.linux.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.livery.theme.FontStyle;
import dev.livery.theme.linux.store.Numbers;
import dev.livery.theme.linux.store.Setting;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Parses what {@code QFont::toString} writes in Qt 5 and Qt 6, and the binary form that {@code QSettings} stores. */
public final class QtFonts {
    /** Qt 5's weights for CSS's 100 to 900. */
    private static final int[] QT5_WEIGHTS = {0, 12, 25, 50, 57, 63, 75, 81, 87};

    private static final int QT6_FIELDS = 16;
    private static final String VARIANT = "@Variant(";
    private static final int FONT_TYPE = 64;
    private static final int BYTES_AFTER_FAMILY = 17;

    private QtFonts() {}

    public static @Nullable Font parse(Setting setting) {
        if (setting.value() instanceof String stored && stored.startsWith(VARIANT)) {
            return parseVariant(stored, setting);
        }
        String text = setting.text();
        if (text == null) {
            return null;
        }
        String[] fields = text.split(",", -1);
        String family = withoutFoundry(fields[0].strip());
        double points = field(fields, 1, 0);
        double size = points == -1 ? field(fields, 2, 0) : points;
        double weight = field(fields, 4, 400);
        double slant = field(fields, 5, 0);
        // Qt also takes a bare "family,size", but nothing between that and the whole description.
        boolean complete = fields.length == 2 || fields.length >= 5;
        if (!complete || family.isEmpty() || !(size > 0) || !(weight >= 0 && weight <= 1000) || Double.isNaN(slant)) {
            setting.reject("a Qt font such as Noto Sans,10,-1,5,50,0,0,0,0,0");
            return null;
        }
        FontStyle style = slant == 1 ? FontStyle.ITALIC : slant == 2 ? FontStyle.OBLIQUE : FontStyle.NORMAL;
        boolean cssScale = weight > 99 || fields.length >= QT6_FIELDS;
        return new Font(family, size, points == -1, cssScale ? (int) weight : nearestNamed(weight), style);
    }

    /** Reads the fields that {@code QDataStream} writes first: type, family, two sizes, three hints, weight, flags. */
    private static @Nullable Font parseVariant(String stored, Setting setting) {
        ByteBuffer bytes = ByteBuffer.wrap(stored.substring(VARIANT.length()).getBytes(ISO_8859_1));
        int length = bytes.remaining() >= 8 && bytes.getInt() == FONT_TYPE ? bytes.getInt() : -1;
        if (length <= 0 || length > bytes.remaining() - BYTES_AFTER_FAMILY) {
            setting.reject("a font as Qt stores it");
            return null;
        }
        String family = new String(bytes.array(), bytes.position(), length, UTF_16BE);
        bytes.position(bytes.position() + length);
        double points = bytes.getDouble();
        int pixels = bytes.getInt();
        bytes.position(bytes.position() + 3);
        int weight = nearestNamed(Byte.toUnsignedInt(bytes.get()));
        int flags = bytes.get();
        FontStyle style =
                (flags & 0x80) != 0 ? FontStyle.OBLIQUE : (flags & 1) != 0 ? FontStyle.ITALIC : FontStyle.NORMAL;
        // The family goes through the checks of any other text.
        String checked = setting.with(family).text();
        boolean inPixels = !(points > 0);
        return checked == null
                ? null
                : new Font(withoutFoundry(checked), inPixels ? Math.max(0, pixels) : points, inPixels, weight, style);
    }

    private static double field(String[] fields, int index, double fallback) {
        return index < fields.length ? Numbers.decimal(fields[index]) : fallback;
    }

    private static String withoutFoundry(String family) {
        int bracket = family.lastIndexOf('[');
        return bracket >= 0 && family.endsWith("]")
                ? family.substring(0, bracket).strip()
                : family;
    }

    private static int nearestNamed(double weight) {
        int nearest = 0;
        for (int i = 1; i < QT5_WEIGHTS.length; i++) {
            if (Math.abs(QT5_WEIGHTS[i] - weight) < Math.abs(QT5_WEIGHTS[nearest] - weight)) {
                nearest = i;
            }
        }
        return 100 * (nearest + 1);
    }
}
