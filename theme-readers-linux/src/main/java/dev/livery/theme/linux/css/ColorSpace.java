package dev.livery.theme.linux.css;

import org.jspecify.annotations.Nullable;

/** The colour spaces of GTK 4. Channels have the ranges in which CSS writes them, and alpha is the fourth. */
enum ColorSpace {
    RGB("rgb"),
    SRGB("rgb"),
    LINEAR("rgb"),
    HSL("hsl"),
    HWB("hwb"),
    OKLAB("lab"),
    OKLCH("lch");

    final String letters;

    ColorSpace(String letters) {
        this.letters = letters;
    }

    static @Nullable ColorSpace named(String name) {
        return switch (name) {
            case "srgb" -> SRGB;
            case "srgb-linear" -> LINEAR;
            case "hsl" -> HSL;
            case "hwb" -> HWB;
            case "oklab" -> OKLAB;
            case "oklch" -> OKLCH;
            default -> null;
        };
    }

    /** Returns what 100% of a channel is. */
    double whole(int channel) {
        if (this == HSL || this == HWB) {
            return 100;
        }
        return this == RGB ? 255 : letters.startsWith("l") && channel > 0 ? 0.4 : 1;
    }

    Color color(double[] values) {
        double x = values[0];
        double y = values[1];
        double z = values[2];
        double alpha = Color.clamp(values[3]);
        if (this == RGB) {
            return new Color(Color.clamp(x / 255), Color.clamp(y / 255), Color.clamp(z / 255), alpha);
        } else if (this == SRGB) {
            return new Color(x, y, z, alpha);
        } else if (this == LINEAR) {
            return new Color(encode(x), encode(y), encode(z), alpha);
        } else if (this == HSL) {
            return Color.hsl(x, Color.clamp(y / 100), Color.clamp(z / 100), alpha);
        } else if (this == HWB) {
            double sum = Math.max(100, y + z);
            Color pure = Color.hsl(x, 1, 0.5, alpha);
            double rest = 1 - (y + z) / sum;
            double white = y / sum;
            return new Color(pure.red() * rest + white, pure.green() * rest + white, pure.blue() * rest + white, alpha);
        }
        double a = this == OKLAB ? y : Math.max(0, y) * Math.cos(Math.toRadians(z));
        double b = this == OKLAB ? z : Math.max(0, y) * Math.sin(Math.toRadians(z));
        double lightness = Color.clamp(x);
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return new Color(
                encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s),
                alpha);
    }

    double[] channelsOf(Color color) {
        double red = color.red();
        double green = color.green();
        double blue = color.blue();
        if (this == RGB || this == SRGB) {
            return new double[] {red * whole(0), green * whole(1), blue * whole(2), color.alpha()};
        } else if (this == HSL) {
            double[] hsl = color.toHsl();
            return new double[] {hsl[0], 100 * hsl[1], 100 * hsl[2], color.alpha()};
        } else if (this == HWB) {
            double white = Math.min(red, Math.min(green, blue));
            double black = 1 - Math.max(red, Math.max(green, blue));
            return new double[] {color.toHsl()[0], 100 * white, 100 * black, color.alpha()};
        }
        red = decode(red);
        green = decode(green);
        blue = decode(blue);
        if (this == LINEAR) {
            return new double[] {red, green, blue, color.alpha()};
        }
        double l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        double lightness = 0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s;
        double a = 1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s;
        double b = 0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s;
        return this == OKLAB
                ? new double[] {lightness, a, b, color.alpha()}
                : new double[] {
                    lightness, Math.hypot(a, b), (Math.toDegrees(Math.atan2(b, a)) + 360) % 360, color.alpha()
                };
    }

    /** Blends in this space; {@code way} is how the hue turns, such as {@code longer}. */
    Color mix(Color first, Color second, double share, String way) {
        double[] from = channelsOf(first);
        double[] to = channelsOf(second);
        double alpha = from[3] + (to[3] - from[3]) * share;
        double weighted = alpha == 0 ? share : to[3] * share / alpha;
        double[] mixed = {0, 0, 0, alpha};
        for (int i = 0; i < 3; i++) {
            if (letters.charAt(i) == 'h') {
                mixed[i] = from[i] + turn(to[i] - from[i], way) * share;
            } else {
                mixed[i] = from[i] + (to[i] - from[i]) * weighted;
            }
        }
        return color(mixed);
    }

    private static double turn(double degrees, String way) {
        double opposite = degrees > 0 ? degrees - 360 : degrees + 360;
        return switch (way) {
            case "longer" -> Math.abs(degrees) < 180 ? opposite : degrees;
            case "increasing" -> degrees < 0 ? opposite : degrees;
            case "decreasing" -> degrees > 0 ? opposite : degrees;
            default -> Math.abs(degrees) > 180 ? opposite : degrees;
        };
    }

    private static double decode(double value) {
        double size = Math.abs(value);
        return Math.copySign(size <= 0.04045 ? size / 12.92 : Math.pow((size + 0.055) / 1.055, 2.4), value);
    }

    private static double encode(double linear) {
        double size = Math.abs(linear);
        return Math.copySign(size <= 0.0031308 ? size * 12.92 : 1.055 * Math.pow(size, 1 / 2.4) - 0.055, linear);
    }
}
