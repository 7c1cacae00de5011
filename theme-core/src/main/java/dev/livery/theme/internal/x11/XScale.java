package dev.livery.theme.internal.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * What an X server's XSETTINGS and resources say about scale. A value that is unset or out of range is 0.
 *
 * @param dpi {@code Xft/DPI}, else the resource {@code Xft.dpi}
 * @param unscaledDpi {@code Gdk/UnscaledDPI}
 * @param windowScale {@code Gdk/WindowScalingFactor}
 */
public record XScale(double dpi, double unscaledDpi, int windowScale) {
    public static final XScale UNSET = new XScale(0, 0, 0);

    private static final double UNITS_PER_DOT = 1024;
    private static final double MIN_DPI = 24;
    private static final double MAX_DPI = 960;
    private static final int MAX_WINDOW_SCALE = 10;

    private static final int INTEGER = 0;
    private static final int STRING = 1;
    private static final int COLOR_BYTES = 8;

    /** Reads the properties {@code _XSETTINGS_SETTINGS} and {@code RESOURCE_MANAGER}. */
    static XScale parse(byte[] xsettings, byte[] resources) {
        Map<String, Integer> settings = integers(xsettings);
        double dpi = inRange(settings.getOrDefault("Xft/DPI", 0) / UNITS_PER_DOT);
        int windowScale = settings.getOrDefault("Gdk/WindowScalingFactor", 0);
        return new XScale(
                dpi > 0 ? dpi : resourceDpi(new String(resources, UTF_8)),
                inRange(settings.getOrDefault("Gdk/UnscaledDPI", 0) / UNITS_PER_DOT),
                windowScale > 0 && windowScale <= MAX_WINDOW_SCALE ? windowScale : 0);
    }

    /** Of the names that match {@code Xft.dpi}, the most exact one wins. */
    private static double resourceDpi(String resources) {
        Map<String, String> values = new HashMap<>();
        for (String line : resources.split("\n", -1)) {
            int colon = line.indexOf(':');
            if (colon > 0) {
                values.put(line.substring(0, colon).strip(), line.substring(colon + 1));
            }
        }
        for (String name : new String[] {"Xft.dpi", "Xft*dpi", "*.dpi", "*dpi"}) {
            String value = values.get(name);
            if (value != null) {
                return inRange(leadingNumber(value));
            }
        }
        return 0;
    }

    /** Returns the number at the start of a text, as C programs read one, or 0. */
    public static double leadingNumber(String text) {
        String bare = text.strip();
        int end = 0;
        while (end < bare.length() && "0123456789.".indexOf(bare.charAt(end)) >= 0) {
            end++;
        }
        try {
            return end == 0 ? 0 : Double.parseDouble(bare.substring(0, end));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** Returns the settings that are integers, or none if the property is damaged. */
    private static Map<String, Integer> integers(byte[] xsettings) {
        Map<String, Integer> settings = new HashMap<>();
        if (xsettings.length == 0) {
            return settings;
        }
        ByteBuffer in = ByteBuffer.wrap(xsettings);
        in.order(xsettings[0] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        try {
            skip(in, 8);
            for (int left = in.getInt(); left > 0; left--) {
                int type = in.get();
                in.get();
                int length = in.getChar();
                int start = in.position();
                // A serial number follows the name.
                skip(in, length + 4);
                if (type == INTEGER) {
                    settings.put(new String(xsettings, start, length, UTF_8), in.getInt());
                } else {
                    skip(in, type == STRING ? in.getInt() : COLOR_BYTES);
                }
            }
        } catch (BufferUnderflowException e) {
            settings.clear();
        }
        return settings;
    }

    /** Skips bytes, and the padding after them. */
    private static void skip(ByteBuffer in, int length) {
        if (length < 0 || length > in.remaining() - (-length & 3)) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + length + (-length & 3));
    }

    private static double inRange(double dpi) {
        return dpi >= MIN_DPI && dpi <= MAX_DPI ? dpi : 0;
    }
}
