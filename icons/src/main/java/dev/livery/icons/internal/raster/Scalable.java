package dev.livery.icons.internal.raster;

import dev.livery.theme.spi.IconData;
import org.jspecify.annotations.Nullable;

/** An image file that can be drawn at any size, in its own shape and colours. */
public final class Scalable {
    private final byte[] svg;
    private final @Nullable Pixels pixels;
    private final SvgViewport.Size size;

    public Scalable(byte[] bytes) {
        Limits.checkFile(bytes);
        if (ImageFormat.isSvg(bytes, IconData.Format.PNG)) {
            svg = bytes.clone();
            pixels = null;
            size = SvgViewport.ownSize(SvgReader.read(bytes));
        } else {
            svg = new byte[0];
            pixels = ImageFiles.read(bytes);
            size = new SvgViewport.Size(pixels.width(), pixels.height());
        }
    }

    public int width() {
        return size.width();
    }

    public int height() {
        return size.height();
    }

    /** Returns the image as large as fits a square. */
    public Pixels draw(int side) {
        return pixels == null ? Drawing.paintSvg(svg, side, root -> {}) : Resampler.scale(pixels, side);
    }
}
