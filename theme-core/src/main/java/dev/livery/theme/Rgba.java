package dev.livery.theme;

import dev.livery.base.Text;
import dev.livery.theme.internal.srgb.Srgb;
import org.jspecify.annotations.Nullable;

/** An sRGB colour. Each channel runs from 0 to 255, and alpha is not premultiplied. */
public record Rgba(int red, int green, int blue, int alpha) {
    public Rgba {
        if (((red | green | blue | alpha) & ~255) != 0) {
            throw new IllegalArgumentException(
                    "channels run from 0 to 255: " + red + ", " + green + ", " + blue + ", " + alpha);
        }
    }

    /** Returns the opaque colour {@code 0xRRGGBB}. */
    public static Rgba rgb(int rgb) {
        return new Rgba(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255);
    }

    /**
     * Reads RGB, RGBA, RRGGBB or RRGGBBAA in hex, with or without a leading {@code #}.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Rgba parse(String text) {
        int start = text.startsWith("#") ? 1 : 0;
        int length = text.length() - start;
        boolean valid = length == 3 || length == 4 || length == 6 || length == 8;
        int bits = 0;
        for (int i = start; valid && i < text.length(); i++) {
            char c = text.charAt(i);
            int digit = c < 128 ? Character.digit(c, 16) : -1;
            valid = digit >= 0;
            bits = length <= 4 ? (bits << 8) | (digit * 17) : (bits << 4) | digit;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    Text.excerpt(text) + " is not a colour; write #rgb, #rgba, #rrggbb or #rrggbbaa");
        }
        return length % 3 == 0 ? rgb(bits) : new Rgba(bits >>> 24, bits >> 16 & 255, bits >> 8 & 255, bits & 255);
    }

    /** Returns {@code 0xAARRGGBB}, as AWT and JavaFX pack pixels. */
    public int argb() {
        return alpha << 24 | red << 16 | green << 8 | blue;
    }

    /** Returns this colour with an opacity from 0 to 1. */
    public Rgba withAlpha(double opacity) {
        if (Double.isNaN(opacity) || Double.isInfinite(opacity)) {
            throw new IllegalArgumentException("the opacity runs from 0 to 1: " + opacity);
        }
        return new Rgba(red, green, blue, (int) Math.round(opacity * 255));
    }

    /** Returns what is seen when this colour is painted over {@code background}. */
    public Rgba over(Rgba background) {
        if (alpha == 255) {
            return this;
        }
        double under = background.alpha * (255 - alpha) / 255.0;
        return alpha + under == 0 ? this : blend(background, under / (alpha + under), (int) Math.round(alpha + under));
    }

    /** Returns a blend that holds {@code share}, from 0 to 1, of {@code other}; as CSS's {@code color-mix} in sRGB. */
    public Rgba mix(Rgba other, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share runs from 0 to 1: " + share);
        }
        double mixed = alpha + (other.alpha - alpha) * share;
        return blend(other, mixed == 0 ? share : Math.min(1, other.alpha * share / mixed), (int) Math.round(mixed));
    }

    private Rgba blend(Rgba other, double share, int newAlpha) {
        return new Rgba(
                (int) (red + (other.red - red) * share + 0.5),
                (int) (green + (other.green - green) * share + 0.5),
                (int) (blue + (other.blue - blue) * share + 0.5),
                newAlpha);
    }

    /** Returns the WCAG 2 contrast ratio, from 1 to 21, of this colour painted over {@code background}. */
    public double contrastWith(Rgba background) {
        double front = Srgb.luminance(over(background).argb()) + 0.05;
        double back = Srgb.luminance(background.argb()) + 0.05;
        return front > back ? front / back : back / front;
    }

    /** Returns whether this is a dark background: its luma is under one half. */
    public boolean isDark() {
        return 299 * red + 587 * green + 114 * blue < 128_000;
    }

    /** Returns {@code #rrggbb}, or {@code #rrggbbaa} when not opaque. */
    @Override
    public String toString() {
        long bits = 1L << 32 | (long) red << 24 | (long) green << 16 | (long) blue << 8 | alpha;
        return "#" + Long.toHexString(bits).substring(1, alpha == 255 ? 7 : 9);
    }

    // Written out because a record's own equals and hashCode take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rgba that && argb() == that.argb();
    }

    @Override
    public int hashCode() {
        return argb();
    }
}
