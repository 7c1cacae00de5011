package dev.livery.icons;

import dev.livery.icons.internal.raster.ArtworkException;
import dev.livery.icons.internal.raster.Limits;
import dev.livery.icons.internal.raster.Scalable;

/** An image file of any shape, in one of the formats that icons can have and within the same limits. It is immutable. */
public final class Picture {
    private final Scalable image;

    private Picture(Scalable image) {
        this.image = image;
    }

    /**
     * Reads a file's content.
     *
     * @throws IconException if it is broken or past a limit
     */
    public static Picture of(byte[] bytes) {
        try {
            return new Picture(new Scalable(bytes));
        } catch (ArtworkException e) {
            throw new IconException(String.valueOf(e.getMessage()), e);
        }
    }

    public int width() {
        return image.width();
    }

    public int height() {
        return image.height();
    }

    /**
     * Draws the picture with its longer side so many pixels long.
     *
     * @throws IllegalArgumentException unless that is between 1 and 4096
     * @throws IconException if an SVG cannot be drawn
     */
    public Bitmap render(int side) {
        if (side < 1 || side > Limits.SIDE) {
            throw new IllegalArgumentException(side + " is not between 1 and " + Limits.SIDE + " pixels");
        }
        try {
            return new Bitmap(image.draw(side));
        } catch (ArtworkException e) {
            throw new IconException(String.valueOf(e.getMessage()), e);
        }
    }
}
