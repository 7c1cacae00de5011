package dev.livery.theme.internal.color;

import dev.livery.theme.Rgba;
import dev.livery.theme.internal.srgb.Srgb;

/** A colour in Björn Ottosson's Oklab space, in polar form, with the hue in radians. */
public record Oklch(double lightness, double chroma, double hue) {
    public static Oklch of(Rgba color) {
        double red = Srgb.decode(color.red());
        double green = Srgb.decode(color.green());
        double blue = Srgb.decode(color.blue());
        double l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        double a = 1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s;
        double b = 0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s;
        return new Oklch(0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s, Math.hypot(a, b), Math.atan2(b, a));
    }

    /** Returns the sRGB colour of this lightness and hue, with as much of the chroma as fits. */
    public Rgba toRgba() {
        double fits = inGamut(linear(chroma)) ? chroma : 0;
        for (double step = (chroma - fits) / 2; step > 1e-4; step /= 2) {
            if (inGamut(linear(fits + step))) {
                fits += step;
            }
        }
        double[] rgb = linear(fits);
        return new Rgba(Srgb.encode(rgb[0]), Srgb.encode(rgb[1]), Srgb.encode(rgb[2]), 255);
    }

    /** Returns this colour, made just light or dark enough to reach a contrast with {@code background}. */
    public Rgba standingOut(Rgba background, double ratio) {
        double step = background.isDark() ? 0.005 : -0.005;
        Rgba color = toRgba();
        for (double next = lightness;
                next > -0.01 && next < 1.01 && color.contrastWith(background) < ratio;
                next += step) {
            color = new Oklch(Math.max(0, Math.min(next, 1)), chroma, hue).toRgba();
        }
        return color;
    }

    private double[] linear(double withChroma) {
        double a = withChroma * Math.cos(hue);
        double b = withChroma * Math.sin(hue);
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return new double[] {
            4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
        };
    }

    private static boolean inGamut(double[] rgb) {
        return Math.min(rgb[0], Math.min(rgb[1], rgb[2])) > -1e-4
                && Math.max(rgb[0], Math.max(rgb[1], rgb[2])) < 1.0001;
    }
}
