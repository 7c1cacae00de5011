package dev.livery.theme.linux;

import dev.livery.theme.Rgba;
import dev.livery.theme.linux.css.ColorNames;
import dev.livery.theme.linux.store.Numbers;
import dev.livery.theme.linux.store.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which desktops write colours. Each method gives null for a setting that is unset or damaged. */
final class Colors {
    private Colors() {}

    /** Reads {@code r,g,b}, {@code r,g,b,a}, {@code #rgb}, {@code #rrggbb} and, alpha first, {@code #aarrggbb}. */
    static @Nullable Rgba qt(Setting setting) {
        String text = setting.text();
        if (text == null || text.equals("invalid")) {
            return null;
        }
        Rgba color = text.startsWith("#") ? hex(text.substring(1)) : decimal(text.split(",", -1));
        if (color == null) {
            setting.reject("a colour such as 61,174,233 or #3daee9");
        }
        return color;
    }

    /** Reads a colour of a Qt palette, which may also be a name such as {@code black}. */
    static @Nullable Rgba qtOrName(Setting setting) {
        String text = setting.text();
        Rgba named = text != null && !text.startsWith("#") ? ColorNames.rgba(text) : null;
        return named != null ? named : qt(setting);
    }

    /** Reads the portal's three fractions, where one out of range means that the user chose no accent. */
    static @Nullable Rgba portal(Setting setting) {
        if (!(setting.value() instanceof List<?> channels) || channels.size() != 3) {
            setting.reject("three numbers from 0 to 1");
            return null;
        }
        int rgb = 0;
        for (Object channel : channels) {
            if (!(channel instanceof Double share && share >= 0 && share <= 1)) {
                return null;
            }
            rgb = rgb << 8 | (int) Math.round(share * 255);
        }
        return Rgba.rgb(rgb);
    }

    /** Reads the name of one of GNOME's accents, or of the one that Ubuntu adds. */
    static @Nullable Rgba gnome(Setting setting) {
        int rgb = switch (String.valueOf(setting.value())) {
            case "blue" -> 0x3584e4;
            case "teal" -> 0x2190a4;
            case "green" -> 0x3a944a;
            case "yellow" -> 0xc88800;
            case "orange" -> 0xed5b00;
            case "red" -> 0xe62d42;
            case "pink" -> 0xd56199;
            case "purple" -> 0x9141ac;
            case "slate" -> 0x6f8396;
            case "brown" -> 0xb39169;
            default -> -1;
        };
        if (rgb < 0) {
            setting.reject("an accent's name such as teal");
            return null;
        }
        return Rgba.rgb(rgb);
    }

    private static @Nullable Rgba hex(String digits) {
        long number = Numbers.digits(digits, 16);
        int bits = (int) number;
        return switch (number < 0 ? 0 : digits.length()) {
            case 3 -> new Rgba(17 * (bits >> 8), 17 * (bits >> 4 & 15), 17 * (bits & 15), 255);
            case 6 -> Rgba.rgb(bits);
            case 8 -> new Rgba(bits >> 16 & 255, bits >> 8 & 255, bits & 255, bits >>> 24);
            default -> null;
        };
    }

    private static @Nullable Rgba decimal(String[] fields) {
        if (fields.length != 3 && fields.length != 4) {
            return null;
        }
        int[] channels = {0, 0, 0, 255};
        for (int i = 0; i < fields.length; i++) {
            channels[i] = (int) Numbers.digits(fields[i].strip(), 10);
            if (channels[i] < 0 || channels[i] > 255) {
                return null;
            }
        }
        return new Rgba(channels[0], channels[1], channels[2], channels[3]);
    }
}
