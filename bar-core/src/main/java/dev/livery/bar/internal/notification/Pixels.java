package dev.livery.bar.internal.notification;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The raw image of a hint: rows of RGB or RGBA bytes, of which the last need not be padded to the stride. */
final class Pixels {
    private static final int MAX_SIDE = 256;
    private static final byte[] PNG_SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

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
        ByteBuffer lines = ByteBuffer.allocate(rows * (1 + 4 * columns));
        for (long y = 0; y < rows; y++) {
            lines.put((byte) 0);
            for (long x = 0; x < columns; x++) {
                lines.putInt(average(
                        x * width / columns, (x + 1) * width / columns, y * height / rows, (y + 1) * height / rows));
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Deflater fast = new Deflater(Deflater.BEST_SPEED);
                DeflaterOutputStream out = new DeflaterOutputStream(packed, fast)) {
            out.write(lines.array());
        }
        ByteBuffer file = ByteBuffer.allocate(packed.size() + 57).put(PNG_SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(columns)
                        .putInt(rows)
                        .put((byte) 8)
                        .put((byte) 6)
                        .array());
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    /** Returns RGBA. Colours are weighed by their alpha, so that clear pixels leave no fringe. */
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
        return cover == 0
                ? 0
                : (int) ((red / cover) << 24
                        | (green / cover) << 16
                        | (blue / cover) << 8
                        | (cover / ((right - left) * (bottom - top))));
    }

    private static void chunk(ByteBuffer file, String type, byte[] content) {
        CRC32 check = new CRC32();
        check.update(type.getBytes(UTF_8));
        check.update(content);
        file.putInt(content.length).put(type.getBytes(UTF_8)).put(content).putInt((int) check.getValue());
    }
}
