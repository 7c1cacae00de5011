package dev.livery.icons.internal.raster;

/** Scales pixels. Java2D's own filters skip source pixels when they shrink an image by more than half. */
final class Resampler {
    private Resampler() {}

    /** Returns the pixels as large as fits a square, and centred in it. */
    static Pixels fit(Pixels source, int side) {
        return scale(source, side).centred(side);
    }

    /** Returns the pixels as large as fits a square. */
    static Pixels scale(Pixels source, int side) {
        double scale = (double) side / Math.max(source.width(), source.height());
        int width = Math.max(1, (int) Math.round(source.width() * scale));
        int height = Math.max(1, (int) Math.round(source.height() * scale));
        return scale == 1 ? source : scaleRowsAndTurn(scaleRowsAndTurn(source, width), height);
    }

    /**
     * Scales each row and makes it a column, so that a second call does the other direction. A new pixel is the mean of
     * the area it covers, or of one old pixel's width if that is more, which interpolates.
     */
    private static Pixels scaleRowsAndTurn(Pixels source, int length) {
        int width = source.width();
        int rows = source.height();
        int[] scaled = new int[length * rows];
        double step = (double) width / length;
        double reach = Math.max(step, 1) / 2;
        for (int row = 0; row < rows; row++) {
            for (int x = 0; x < length; x++) {
                double centre = (x + 0.5) * step;
                scaled[x * rows + row] =
                        mean(source.argb(), row * width, Math.max(0, centre - reach), Math.min(width, centre + reach));
            }
        }
        return new Pixels(rows, scaled);
    }

    /** Colours are weighted by their alpha, or those of clear pixels would fringe the edges. */
    private static int mean(int[] argb, int rowStart, double from, double to) {
        double alpha = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int x = (int) from; x < to; x++) {
            int pixel = argb[rowStart + x];
            double weight = (Math.min(to, x + 1) - Math.max(from, x)) * (pixel >>> 24);
            alpha += weight;
            red += weight * (pixel >> 16 & 255);
            green += weight * (pixel >> 8 & 255);
            blue += weight * (pixel & 255);
        }
        return alpha == 0
                ? 0
                : round(alpha / (to - from)) << 24
                        | round(red / alpha) << 16
                        | round(green / alpha) << 8
                        | round(blue / alpha);
    }

    private static int round(double channel) {
        return (int) (channel + 0.5);
    }
}
