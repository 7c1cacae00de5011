package dev.livery.icons.internal.raster;

/** How much artwork may ask for. The manual states each figure. */
public final class Limits {
    /** Pixels along a side of a drawn icon, or of an image that is read. */
    public static final int SIDE = 4096;

    /** Bytes of a file, after unzipping. */
    static final int FILE_BYTES = 8 << 20;

    /** Elements of an SVG, where a referenced one counts each time it is used. */
    static final int ELEMENTS = 50_000;

    /** Levels of an SVG, where a reference counts as one. */
    static final int DEPTH = 100;

    /** Selectors in an SVG's style sheets. */
    static final int SELECTORS = 2000;

    /** Characters that an SVG's entities may stand for in all; the same holds for its style sheets once applied. */
    static final int EXPANDED_CHARACTERS = 4 << 20;

    private Limits() {}

    static void checkFile(byte[] bytes) {
        if (bytes.length == 0) {
            throw new ArtworkException("the file is empty");
        }
        if (bytes.length > FILE_BYTES) {
            throw new ArtworkException("the file is larger than " + (FILE_BYTES >> 20) + " MiB");
        }
    }

    static void checkImage(int width, int height) {
        if (width < 1 || height < 1) {
            throw new ArtworkException("the image is damaged: it is " + width + " by " + height + " pixels");
        }
        if (width > SIDE || height > SIDE) {
            throw new ArtworkException(
                    "the image is " + width + " by " + height + " pixels; the limit is " + SIDE + " a side");
        }
    }
}
