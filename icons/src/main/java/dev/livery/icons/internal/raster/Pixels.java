package dev.livery.icons.internal.raster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Rows of {@code 0xAARRGGBB}, not premultiplied. The array is shared, and nobody writes to it. */
public final class Pixels {
    private final int width;
    private final int[] argb;

    Pixels(int width, int[] argb) {
        this.width = width;
        this.argb = argb;
    }

    static Pixels ofRgba(int width, byte[] rgba) {
        int[] packed = new int[rgba.length / 4];
        ByteBuffer.wrap(rgba).asIntBuffer().get(packed);
        return new Pixels(width, packed).map(pixel -> Integer.rotateRight(pixel, 8));
    }

    /** Widens five bits a channel to an opaque pixel. */
    static int ofRgb555(int packed) {
        int spread = (packed & 0x7c00) << 9 | (packed & 0x03e0) << 6 | (packed & 0x001f) << 3;
        return 0xff000000 | spread | ((spread >> 5) & 0x070707);
    }

    public int width() {
        return width;
    }

    public int height() {
        return argb.length / width;
    }

    public int[] argb() {
        return argb;
    }

    public byte[] rgba() {
        byte[] rgba = new byte[4 * argb.length];
        ByteBuffer.wrap(rgba).asIntBuffer().put(map(pixel -> Integer.rotateLeft(pixel, 8)).argb);
        return rgba;
    }

    Pixels map(IntUnaryOperator change) {
        int[] changed = new int[argb.length];
        Arrays.setAll(changed, i -> change.applyAsInt(argb[i]));
        return new Pixels(width, changed);
    }

    Pixels faded(int alpha) {
        return alpha == 255 ? this : map(pixel -> (((pixel >>> 24) * alpha + 127) / 255) << 24 | (pixel & 0xffffff));
    }

    /** Returns these pixels in the middle of a clear square that is no smaller than they are. */
    Pixels centred(int side) {
        return placed((side - width) / 2, (side - height()) / 2, side, side);
    }

    /** Returns these pixels at a place in a clear rectangle that has room for them. */
    Pixels placed(int left, int top, int outerWidth, int outerHeight) {
        int[] outer = new int[outerWidth * outerHeight];
        for (int y = 0; y < height(); y++) {
            System.arraycopy(argb, y * width, outer, (top + y) * outerWidth + left, width);
        }
        return new Pixels(outerWidth, outer);
    }
}
