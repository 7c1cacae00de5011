package dev.livery.icons.internal.raster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decodes the icons of macOS, which hold a picture in several sizes. */
final class Icns {
    private static final int HEADER_BYTES = 8;
    private static final int PNG_WIDTH = 16;

    /** A size that is stored as packed channels, with its alpha in a block of its own. */
    private record Packed(int side, String colors, String alpha) {}

    private static final List<Packed> LARGEST_FIRST = List.of(
            new Packed(128, "it32", "t8mk"),
            new Packed(48, "ih32", "h8mk"),
            new Packed(32, "il32", "l8mk"),
            new Packed(16, "is32", "s8mk"));

    private Icns() {}

    /** Returns the largest picture that is not in JPEG 2000. */
    static Pixels decode(byte[] file) {
        Map<String, byte[]> blocks = blocks(file);
        Optional<byte[]> png = blocks.values().stream()
                .filter(block -> ImageFormat.of(block).equals(Optional.of(ImageFormat.PNG)))
                .max(Comparator.comparingInt(Icns::pngWidth));
        for (Packed size : LARGEST_FIRST) {
            byte[] colors = blocks.get(size.colors());
            byte[] alpha = blocks.get(size.alpha());
            if (colors != null
                    && alpha != null
                    && size.side() > png.map(Icns::pngWidth).orElse(0)) {
                return unpack(size.side(), ByteBuffer.wrap(colors), alpha);
            }
        }
        return ImageFiles.read(
                png.orElseThrow(() -> new ArtworkException("the ICNS image has no picture in PNG or in full colour")),
                ImageFormat.PNG);
    }

    private static Map<String, byte[]> blocks(byte[] file) {
        Map<String, byte[]> blocks = new HashMap<>();
        int at = HEADER_BYTES;
        while (at + HEADER_BYTES <= file.length) {
            int length = ByteBuffer.wrap(file).getInt(at + 4);
            if (length < HEADER_BYTES || length > file.length - at) {
                throw new ArtworkException("the ICNS image is damaged or cut short");
            }
            blocks.put(
                    new String(file, at, 4, StandardCharsets.ISO_8859_1),
                    Arrays.copyOfRange(file, at + HEADER_BYTES, at + length));
            at += length;
        }
        return blocks;
    }

    private static int pngWidth(byte[] png) {
        return ByteBuffer.wrap(png).getInt(PNG_WIDTH);
    }

    private static Pixels unpack(int side, ByteBuffer colors, byte[] alpha) {
        int[] argb = new int[side * side];
        Arrays.setAll(argb, i -> alpha[i] << 24);
        if (colors.capacity() == 4 * argb.length) {
            Arrays.setAll(argb, i -> argb[i] | (colors.getInt(4 * i) & 0xffffff));
            return new Pixels(side, argb);
        }
        colors.position(side == 128 && colors.getInt(0) == 0 ? 4 : 0);
        for (int shift = 16; shift >= 0; shift -= 8) {
            int at = 0;
            while (at < argb.length) {
                int code = Byte.toUnsignedInt(colors.get());
                boolean repeats = code >= 0x80;
                byte repeated = repeats ? colors.get() : 0;
                for (int left = repeats ? code - 0x80 + 3 : code + 1; left > 0; left--) {
                    argb[at++] |= Byte.toUnsignedInt(repeats ? repeated : colors.get()) << shift;
                }
            }
        }
        return new Pixels(side, argb);
    }
}
