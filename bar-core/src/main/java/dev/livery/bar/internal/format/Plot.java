package dev.livery.bar.internal.format;

import java.util.Arrays;

/** The latest samples of a number, and their outlines in SVG's notation. The newest is on the right. */
public final class Plot {
    private final double[] samples;
    private final double min;
    private final double max;

    /** With NaN for {@code max}, the largest sample reaches the top. */
    public Plot(int count, double min, double max) {
        samples = new double[count];
        this.min = min;
        this.max = max;
        Arrays.fill(samples, min);
    }

    /** Drops the oldest sample, and returns whether the picture differs. NaN counts as the least. */
    public boolean add(double sample) {
        double kept = Double.isNaN(sample) ? min : Math.max(min, sample);
        boolean flat = Arrays.stream(samples).allMatch(other -> other == kept);
        System.arraycopy(samples, 1, samples, 0, samples.length - 1);
        samples[samples.length - 1] = kept;
        return !flat;
    }

    /** Keeps half a pixel from the top and the bottom, so that a line of one pixel is whole there. */
    public String line(int width, int height) {
        double[] shares = shares();
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < shares.length; i++) {
            point(
                    path,
                    i == 0 ? 'M' : 'L',
                    (double) width * i / (shares.length - 1),
                    0.5 + (height - 1) * (1 - shares[i]));
        }
        return path.toString();
    }

    public String area(int width, int height) {
        return line(width, height) + "V" + height + "H0Z";
    }

    /** Each is at least a pixel high, and has a pixel's gap if there is room. */
    public String bars(int width, int height) {
        double[] shares = shares();
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < shares.length; i++) {
            int left = width * i / shares.length;
            int right = width * (i + 1) / shares.length - (width >= 3 * shares.length ? 1 : 0);
            long top = height - Math.max(1, Math.round(height * shares[i]));
            path.append("M" + left + " " + height + "V" + top + "H" + right + "V" + height + "Z");
        }
        return path.toString();
    }

    private double[] shares() {
        double top = Double.isNaN(max) ? Arrays.stream(samples).max().orElse(min) : max;
        return Arrays.stream(samples)
                .map(sample -> (sample - min) / (top - min))
                .map(share -> share > 0 ? Math.min(1, share) : 0)
                .toArray();
    }

    private static void point(StringBuilder path, char command, double x, double y) {
        path.append(command).append(Math.round(10 * x) / 10.0).append(' ').append(Math.round(10 * y) / 10.0);
    }
}
