package dev.livery.theme.internal.color;

import dev.livery.theme.Rgba;

/** KDE's tint, which gives a background much of another colour's hue and little of its lightness. */
public final class Tint {
    private static final double GAMMA = 2.2;

    private Tint() {}

    /** Returns the blend whose contrast with {@code base} is the one that KDE assigns to {@code amount}, from 0 to 1. */
    public static Rgba of(Rgba base, Rgba color, double amount) {
        double baseLuma = luma(linear(base));
        double wanted = 1 + (contrast(baseLuma, luma(linear(color))) + 1) * amount * amount * amount;
        Rgba blend = base;
        double blendLuma = baseLuma;
        double reached = 0;
        for (double step = 0.5; step > 0.001; step /= 2) {
            double share = reached + step;
            blend = base.mix(color, Math.pow(share, 0.3));
            blendLuma = baseLuma + (luma(linear(blend)) - baseLuma) * share;
            if (contrast(baseLuma, blendLuma) <= wanted) {
                reached = share;
            }
        }
        return withLuma(blend, blendLuma);
    }

    /** Keeps the hue, and the chroma as a share of the most that sRGB holds at that luma. */
    private static Rgba withLuma(Rgba color, double target) {
        double[] channels = linear(color);
        double luma = luma(channels);
        double below = luma - Math.min(channels[0], Math.min(channels[1], channels[2]));
        double above = Math.max(channels[0], Math.max(channels[1], channels[2])) - luma;
        double spread = below < 1e-9
                ? 0
                : Math.min(target / below, (1 - target) / above) / Math.min(luma / below, (1 - luma) / above);
        return new Rgba(
                encode(target + (channels[0] - luma) * spread),
                encode(target + (channels[1] - luma) * spread),
                encode(target + (channels[2] - luma) * spread),
                color.alpha());
    }

    private static double[] linear(Rgba color) {
        return new double[] {
            Math.pow(color.red() / 255.0, GAMMA),
            Math.pow(color.green() / 255.0, GAMMA),
            Math.pow(color.blue() / 255.0, GAMMA)
        };
    }

    private static int encode(double linear) {
        return (int) Math.round(255 * Math.pow(Math.max(0, Math.min(1, linear)), 1 / GAMMA));
    }

    private static double luma(double[] linear) {
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static double contrast(double one, double other) {
        return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);
    }
}
