package dev.livery.icons.internal.raster;

import java.nio.ByteBuffer;

/** Decodes Netpbm's bitmaps, greymaps and pixmaps, as text or as bytes. */
final class Pnm {
    private final ByteBuffer file;
    private final int kind;

    private Pnm(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).position(2);
        kind = bytes[1] - '0';
    }

    static Pixels decode(byte[] bytes) {
        return new Pnm(bytes).pixels();
    }

    private Pixels pixels() {
        int width = number();
        int height = number();
        Limits.checkImage(width, height);
        boolean oneBit = kind == 1 || kind == 4;
        int brightest = oneBit ? 1 : number();
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int rgb;
            if (oneBit) {
                rgb = isBlack(i % width, i / width, width) ? 0 : 0xffffff;
            } else if (kind == 2 || kind == 5) {
                rgb = sample(brightest) * 0x010101;
            } else {
                rgb = sample(brightest) << 16 | sample(brightest) << 8 | sample(brightest);
            }
            argb[i] = 0xff000000 | rgb;
        }
        return new Pixels(width, argb);
    }

    private boolean isBlack(int x, int y, int width) {
        return kind == 1
                ? afterBlanks() == '1'
                : (file.get(file.position() + y * ((width + 7) / 8) + x / 8) & (0x80 >> (x % 8))) != 0;
    }

    private int sample(int brightest) {
        int value = kind <= 3 ? number() : brightest > 255 ? file.getChar() : Byte.toUnsignedInt(file.get());
        return (int) (Math.min(value, brightest) * 255L / brightest);
    }

    /** Reads a number and the blank that ends it. */
    private int number() {
        StringBuilder digits = new StringBuilder();
        for (int c = afterBlanks(); c > ' '; c = file.hasRemaining() ? file.get() : ' ') {
            digits.append((char) c);
        }
        return Integer.parseInt(digits.toString());
    }

    private int afterBlanks() {
        boolean inComment = false;
        while (true) {
            int c = file.get();
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && c > ' ') {
                return c;
            }
        }
    }
}
