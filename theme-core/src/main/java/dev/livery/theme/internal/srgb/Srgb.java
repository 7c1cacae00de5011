package dev.livery.theme.internal.srgb;

/** The sRGB transfer curve. */
public final class Srgb {
    private static final double[] LINEAR = new double[256];

    static {
        for (int channel = 0; channel < 256; channel++) {
            double value = channel / 255.0;
            LINEAR[channel] = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        }
    }

    private Srgb() {}

    /** Returns WCAG's relative luminance of {@code 0xAARRGGBB}, ignoring alpha. */
    public static double luminance(int argb) {
        return 0.2126 * LINEAR[argb >> 16 & 255] + 0.7152 * LINEAR[argb >> 8 & 255] + 0.0722 * LINEAR[argb & 255];
    }

    public static double decode(int channel) {
        return LINEAR[channel];
    }

    public static int encode(double linear) {
        double value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.max(0, Math.min(Math.round(value * 255), 255));
    }
}
