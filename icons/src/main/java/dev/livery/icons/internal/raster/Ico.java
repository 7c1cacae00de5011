package dev.livery.icons.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Decodes the icons and cursors of Windows, which hold a picture in several sizes. */
final class Ico {
    private static final int DIRECTORY = 6;
    private static final int ENTRY_BYTES = 16;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int LIST_HEADER_BYTES = 12;
    private static final int PNG_START = 0x474e5089;

    private Ico() {}

    /** Returns the largest picture, and of those the one with most colours. */
    static Pixels decode(byte[] bytes) {
        ByteBuffer file = littleEndian(bytes);
        int best = IntStream.range(0, file.getChar(4))
                .mapToObj(i -> DIRECTORY + i * ENTRY_BYTES)
                .max(Comparator.<Integer>comparingInt(entry -> side(file.get(entry)) * side(file.get(entry + 1)))
                        .thenComparingInt(entry -> depth(file, file.getInt(entry + 12))))
                .orElseThrow();
        int start = file.getInt(best + 12);
        byte[] picture = Arrays.copyOfRange(bytes, start, bytes.length);
        return file.getInt(start) == PNG_START
                ? ImageFiles.read(picture, ImageFormat.PNG)
                : bitmap(littleEndian(picture));
    }

    /** Returns the first frame of an animated cursor. */
    static Pixels decodeAnimated(byte[] bytes) {
        ByteBuffer file = littleEndian(bytes);
        int at = LIST_HEADER_BYTES;
        while (true) {
            String chunk = new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
            if (chunk.equals("icon")) {
                return decode(Arrays.copyOfRange(bytes, at + CHUNK_HEADER_BYTES, bytes.length));
            }
            long padded = (Integer.toUnsignedLong(file.getInt(at + 4)) + 1) & ~1L;
            at = Math.toIntExact(at + (chunk.equals("LIST") ? LIST_HEADER_BYTES : CHUNK_HEADER_BYTES + padded));
        }
    }

    private static int side(byte stated) {
        return stated == 0 ? 256 : Byte.toUnsignedInt(stated);
    }

    /** The directory's own depth is often 0, and in a cursor it is the hot spot. */
    private static int depth(ByteBuffer file, int picture) {
        return file.getInt(picture) == PNG_START ? Integer.SIZE : file.getChar(picture + 14);
    }

    /** Reads a header, a palette, the rows of colours and then those of a one-bit mask, both from the bottom. */
    private static Pixels bitmap(ByteBuffer picture) {
        int width = picture.getInt(4);
        int height = picture.getInt(8) / 2;
        int depth = picture.getChar(14);
        Limits.checkImage(width, height);
        int palette = picture.getInt(0);
        int stated = picture.getInt(32);
        int colors = palette + 4 * (stated == 0 && depth <= Byte.SIZE ? 1 << depth : stated);
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> {
            int row = colors + (height - 1 - i / width) * rowBytes(width, depth);
            return color(picture, row, i % width, depth, palette);
        });
        if (depth == Integer.SIZE && Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 0)) {
            return new Pixels(width, argb);
        }
        int mask = colors + height * rowBytes(width, depth);
        Arrays.setAll(argb, i -> {
            int row = mask + (height - 1 - i / width) * rowBytes(width, 1);
            return bits(picture, row, i % width, 1) == 0 ? argb[i] | 0xff000000 : 0;
        });
        return new Pixels(width, argb);
    }

    private static int color(ByteBuffer picture, int row, int x, int depth, int palette) {
        return switch (depth) {
            case 1, 4, 8 -> picture.getInt(palette + 4 * bits(picture, row, x, depth));
            case 16 -> Pixels.ofRgb555(picture.getChar(row + 2 * x));
            case 24 -> picture.getChar(row + 3 * x) | Byte.toUnsignedInt(picture.get(row + 3 * x + 2)) << 16;
            case 32 -> picture.getInt(row + 4 * x);
            default -> throw new ArtworkException("the ICO image has the unknown depth " + depth);
        };
    }

    private static int bits(ByteBuffer picture, int row, int x, int depth) {
        int bit = x * depth;
        return (picture.get(row + bit / 8) >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }

    private static int rowBytes(int width, int depth) {
        return (width * depth + 31) / 32 * 4;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
