package dev.livery.icons;

import dev.livery.icons.internal.raster.ArtworkException;
import dev.livery.icons.internal.raster.ByteCache;
import dev.livery.icons.internal.raster.Drawing;
import dev.livery.icons.internal.raster.Limits;
import dev.livery.theme.spi.IconData;

/** Draws icons and remembers the latest, up to a number of bytes. It is safe to use from any thread. */
public final class IconRenderer {
    private static final IconRenderer SHARED = new IconRenderer(16L << 20);

    private final ByteCache<Drawing, Bitmap> cache;

    private IconRenderer(long cacheBytes) {
        cache = new ByteCache<>(cacheBytes);
    }

    /** Returns the program's common renderer, whose cache holds 16 MiB. */
    public static IconRenderer shared() {
        return SHARED;
    }

    /** Returns a renderer with a cache of its own; with 0 it remembers nothing. */
    public static IconRenderer withCacheBytes(long cacheBytes) {
        if (cacheBytes < 0) {
            throw new IllegalArgumentException("a cache cannot hold " + cacheBytes + " bytes");
        }
        return new IconRenderer(cacheBytes);
    }

    /**
     * Draws an icon in a square whose side is {@code size × scale} pixels, rounded. Artwork of another shape is centred.
     *
     * @throws IllegalArgumentException unless the side comes to between 1 and 4096 pixels
     * @throws IconException if the artwork is broken or past a limit, naming its {@linkplain IconData#origin() origin}
     */
    public Bitmap render(IconData icon, int size, double scale, IconColors colors) {
        long side = Math.round(size * scale);
        if (size < 1 || side < 1 || side > Limits.SIDE) {
            throw new IllegalArgumentException(
                    "size " + size + " at scale " + scale + " is not between 1 and " + Limits.SIDE + " pixels");
        }
        Drawing drawing = new Drawing(icon, (int) side, colors.palette());
        Bitmap bitmap = cache.get(drawing);
        if (bitmap == null) {
            bitmap = draw(drawing, icon);
            cache.put(drawing, bitmap, drawing.retainedBytes());
        }
        return bitmap;
    }

    private static Bitmap draw(Drawing drawing, IconData icon) {
        try {
            return new Bitmap(drawing.draw());
        } catch (ArtworkException e) {
            throw new IconException(icon.origin().map(origin -> origin + ": ").orElse("") + e.getMessage(), e);
        }
    }
}
