package dev.livery.icons.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Decodes Targa images, in which games install their icons. */
final class Tga {
    private static final int HEADER_BYTES = 18;
    private static final int MAPPED = 1;
    private static final int GREY = 3;
    private static final int RUN_LENGTHS = 8;
    private static final int FROM_THE_RIGHT = 0x10;
    private static final int FROM_THE_TOP = 0x20;

    private final ByteBuffer file;
    private final int[] palette;

    private Tga(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        file.position(HEADER_BYTES + Byte.toUnsignedInt(bytes[0]));
        palette = new int[bytes[1] == 0 ? 0 : file.getChar(5)];
        Arrays.setAll(palette, i -> color(bytes[7]));
    }

    static Pixels decode(byte[] bytes) {
        return new Tga(bytes).pixels();
    }

    private Pixels pixels() {
        int width = file.getChar(12);
        int height = file.getChar(14);
        Limits.checkImage(width, height);
        int[] stored = new int[width * height];
        int at = 0;
        while (at < stored.length) {
            int packet = (file.get(2) & RUN_LENGTHS) == 0 ? 0 : file.get();
            int first = at;
            int end = Math.min(stored.length, at + 1 + (packet & 0x7f));
            for (; at < end; at++) {
                stored[at] = packet < 0 && at > first ? stored[first] : pixel();
            }
        }
        int origin = file.get(17);
        int[] argb = new int[stored.length];
        Arrays.setAll(argb, i -> {
            int x = (origin & FROM_THE_RIGHT) == 0 ? i % width : width - 1 - i % width;
            int y = (origin & FROM_THE_TOP) != 0 ? i / width : height - 1 - i / width;
            return stored[y * width + x];
        });
        return new Pixels(width, argb);
    }

    private int pixel() {
        int depth = file.get(16);
        return switch (file.get(2) & ~RUN_LENGTHS) {
            case MAPPED -> palette[(depth == 8 ? next() : file.getChar()) - file.getChar(3)];
            case GREY -> next() * 0x010101 | (depth == 8 ? 0xff : next()) << 24;
            default -> color(depth);
        };
    }

    private int color(int depth) {
        return switch (depth) {
            case 15, 16 -> Pixels.ofRgb555(file.getChar());
            case 24 -> 0xff000000 | file.getChar() | next() << 16;
            case 32 -> file.getInt();
            default -> throw new ArtworkException("the TGA image has the unknown depth " + depth);
        };
    }

    private int next() {
        return Byte.toUnsignedInt(file.get());
    }
}
