package dev.livery.theme.linux.css;

import dev.livery.theme.Rgba;

/** An sRGB colour with channels from 0 to 1, which are rounded only at the end, and GTK's own operations on it. */
record Color(double red, double green, double blue, double alpha) {
    static final Color TRANSPARENT = new Color(0, 0, 0, 0);

    static Color rgb(int rgb) {
        return new Color((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, 1);
    }

    /** Takes the hue in degrees. */
    static Color hsl(double hue, double saturation, double lightness, double alpha) {
        double reach = saturation * Math.min(lightness, 1 - lightness);
        double[] channels = {0, 8, 4};
        for (int i = 0; i < 3; i++) {
            double sector = ((channels[i] + hue / 30) % 12 + 12) % 12;
            channels[i] = lightness - reach * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
        }
        return new Color(channels[0], channels[1], channels[2], alpha);
    }

    static double clamp(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** Returns the hue in degrees, the saturation and the lightness. */
    double[] toHsl() {
        double most = Math.max(red, Math.max(green, blue));
        double least = Math.min(red, Math.min(green, blue));
        double range = most - least;
        double lightness = (most + least) / 2;
        if (range < 1e-7 || lightness <= 0 || lightness >= 1) {
            return new double[] {0, 0, lightness};
        }
        double sector = most == red
                ? (green - blue) / range + 6
                : most == green ? (blue - red) / range + 2 : (red - green) / range + 4;
        return new double[] {sector % 6 * 60, range / 2 / Math.min(lightness, 1 - lightness), lightness};
    }

    Color shade(double factor) {
        double[] hsl = toHsl();
        return hsl(hsl[0], clamp(hsl[1] * factor), clamp(hsl[2] * factor), alpha);
    }

    Color withAlpha(double opacity) {
        return new Color(red, green, blue, clamp(opacity));
    }

    /** Blends as GTK 4 does, with the channels weighted by their opacity. */
    Color mix(Color other, double share) {
        return blend(alpha * (1 - share), other, other.alpha * share);
    }

    /** Blends as GTK 3 does, each channel by itself. */
    Color mixChannels(Color other, double share) {
        return new Color(
                clamp(red + (other.red - red) * share),
                clamp(green + (other.green - green) * share),
                clamp(blue + (other.blue - blue) * share),
                clamp(alpha + (other.alpha - alpha) * share));
    }

    Color over(Color under) {
        return blend(alpha, under, under.alpha * (1 - alpha));
    }

    Rgba toRgba() {
        return new Rgba(toByte(red), toByte(green), toByte(blue), toByte(alpha));
    }

    private Color blend(double weight, Color other, double otherWeight) {
        double total = clamp(weight + otherWeight);
        if (total == 0) {
            return TRANSPARENT;
        }
        return new Color(
                clamp((red * weight + other.red * otherWeight) / total),
                clamp((green * weight + other.green * otherWeight) / total),
                clamp((blue * weight + other.blue * otherWeight) / total),
                total);
    }

    private static int toByte(double share) {
        return (int) (clamp(share) * 255 + 0.5);
    }
}
