package dev.livery.bar.internal.notification;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import org.glavo.png.PNGType;
import org.glavo.png.PNGWriter;
import org.glavo.png.image.ArgbImageBuffer;

/** The raw image of a hint: rows of RGB or RGBA bytes, of which the last need not be padded to the stride. */
final class Pixels {
    private static final int MAX_SIDE = 256;

    private final int width;
    private final int height;
    private final long stride;
    private final int channels;
    private final boolean alpha;
    private final byte[] data;

    private Pixels(int width, int height, long stride, int channels, boolean alpha, byte[] data) {
        this.width = width;
        this.height = height;
        this.stride = stride;
        this.channels = channels;
        this.alpha = alpha && channels == 4;
        this.data = data;
    }

    /** Reads a value of the type {@code (iiibiiay)}, or says what is wrong with it. */
    static Pixels of(Object hint) throws IOException {
        if (!(hint instanceof List<?> parts
                && parts.size() == 7
                && parts.get(0) instanceof Long width
                && parts.get(1) instanceof Long height
                && parts.get(2) instanceof Long stride
                && parts.get(3) instanceof Boolean alpha
                && parts.get(4) instanceof Long bits
                && parts.get(5) instanceof Long channels
                && parts.get(6) instanceof byte[] data)) {
            throw new IOException("it is not of the type (iiibiiay)");
        }
        if (bits != 8 || channels < 3 || channels > 4) {
            throw new IOException("it is not RGB or RGBA of 8 bits a sample");
        }
        if (width < 1
                || height < 1
                || width > data.length
                || height > data.length
                || stride > Integer.MAX_VALUE
                || stride < width * channels
                || stride * (height - 1) + width * channels > data.length) {
            throw new IOException(data.length + " bytes in rows of " + stride + " do not make " + width + " by "
                    + height + " pixels");
        }
        return new Pixels(width.intValue(), height.intValue(), stride, channels.intValue(), alpha, data);
    }

    /** Returns a PNG file, scaled down if the image is larger than any pop-up needs. */
    byte[] png() throws IOException {
        int longer = Math.max(MAX_SIDE, Math.max(width, height));
        int columns = (int) Math.max(1, (long) width * MAX_SIDE / longer);
        int rows = (int) Math.max(1, (long) height * MAX_SIDE / longer);
        ArgbImageBuffer image = new ArgbImageBuffer(columns, rows);
        for (int y = 0; y < rows; y++) {
            long top = (long) y * height / rows;
            long bottom = (y + 1L) * height / rows;
            for (int x = 0; x < columns; x++) {
                image.setArgb(x, y, average((long) x * width / columns, (x + 1L) * width / columns, top, bottom));
            }
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PNGWriter writer = new PNGWriter(file, PNGType.RGBA, Deflater.BEST_SPEED)) {
            writer.write(image);
        }
        return file.toByteArray();
    }

    /** Returns ARGB. Colours are weighed by their alpha, so that clear pixels leave no fringe. */
    private int average(long left, long right, long top, long bottom) {
        long red = 0;
        long green = 0;
        long blue = 0;
        long cover = 0;
        for (long y = top; y < bottom; y++) {
            for (long x = left; x < right; x++) {
                int at = (int) (y * stride + x * channels);
                long weight = alpha ? data[at + 3] & 0xff : 0xff;
                red += weight * (data[at] & 0xff);
                green += weight * (data[at + 1] & 0xff);
                blue += weight * (data[at + 2] & 0xff);
                cover += weight;
            }
        }
        if (cover == 0) {
            return 0;
        }
        long opacity = cover / ((right - left) * (bottom - top));
        return (int) (opacity << 24 | (red / cover) << 16 | (green / cover) << 8 | (blue / cover));
    }
}
