package dev.livery.icons.internal.raster;

import dev.livery.theme.spi.IconData;

/** Tells broken artwork from valid without painting it, so that a lookup can go on to the next choice. */
public final class ArtworkValidator {
    private static final int OVERHEAD_BYTES = 256;
    private static final ByteCache<IconData, Boolean> VALID = new ByteCache<>(1L << 20);

    private ArtworkValidator() {}

    /** Returns the artwork, or throws {@link ArtworkException} if it cannot be decoded. */
    public static IconData checked(IconData icon) {
        if (icon.format() == IconData.Format.RGBA || VALID.get(icon) != null) {
            return icon;
        }
        byte[] bytes = icon.bytes();
        if (ImageFormat.isSvg(bytes, icon.format())) {
            SvgReader.read(bytes);
        } else {
            ImageFiles.read(bytes);
        }
        VALID.put(icon, true, OVERHEAD_BYTES + (long) bytes.length);
        return icon;
    }
}
