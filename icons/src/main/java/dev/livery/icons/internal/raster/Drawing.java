package dev.livery.icons.internal.raster;

import dev.livery.theme.spi.IconData;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One icon at one size in one set of colours. Equal artwork makes equal drawings, wherever it was loaded. */
public final class Drawing {
    /** An allowance for the objects around the two arrays of a cache entry. */
    private static final int OVERHEAD_BYTES = 512;

    private final byte[] bytes;
    private final int rawWidth;
    private final boolean symbolic;
    private final IconData.Format format;
    private final int side;
    private final Palette palette;
    private final int hash;

    public Drawing(IconData icon, int side, Palette palette) {
        this.bytes = icon.bytes();
        this.rawWidth = icon.width();
        this.symbolic = icon.isSymbolic();
        this.format = icon.format();
        this.side = side;
        this.palette = mayFollowScheme() ? palette : palette.withoutSchemeColors();
        this.hash = Objects.hash(Arrays.hashCode(bytes), side, this.palette);
    }

    /** Only a KDE class asks for the accent or the background, but an entity or another encoding could hide one. */
    private boolean mayFollowScheme() {
        if (format == IconData.Format.RGBA || !ImageFormat.isSvg(bytes, format)) {
            return false;
        }
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.contains("ColorScheme") || text.contains("&") || text.contains("\0");
    }

    public Pixels draw() {
        if (format == IconData.Format.RGBA) {
            Limits.checkImage(rawWidth, bytes.length / 4 / rawWidth);
            Pixels pixels = Pixels.ofRgba(rawWidth, bytes);
            return Resampler.fit(symbolic ? SymbolicPixels.tint(pixels, palette.foreground()) : pixels, side);
        }
        Limits.checkFile(bytes);
        if (!ImageFormat.isSvg(bytes, format)) {
            Pixels pixels = ImageFiles.read(bytes);
            return Resampler.fit(symbolic ? SymbolicPixels.recolor(pixels, palette) : pixels, side);
        }
        return drawSvg();
    }

    private Pixels drawSvg() {
        if (!symbolic) {
            return paintSvg(bytes, side, root -> SvgColors.followScheme(root, palette))
                    .centred(side);
        }
        // Overlapping shapes would show through a translucent colour, so the finished icon is faded as a whole.
        Palette opaque = palette.withForeground(palette.foreground().withAlpha(1));
        return paintSvg(bytes, side, root -> SvgColors.makeSymbolic(root, opaque))
                .centred(side)
                .faded(palette.foreground().alpha());
    }

    /** Paints an SVG as large as fits a square. */
    static Pixels paintSvg(byte[] bytes, int side, Consumer<SvgElement> recolor) {
        SvgElement root = SvgReader.read(bytes);
        SvgStyles.inline(root);
        SvgSwitches.resolve(root, Locale.getDefault(Locale.Category.DISPLAY));
        SvgReferences references = SvgReferences.confine(root);
        SvgRepairs.apply(root);
        SvgViewport.Size size = SvgViewport.fit(root, side);
        SvgEffects.bound(root, references);
        recolor.accept(root);
        return SvgPainter.paint(root, size);
    }

    /** Returns the memory that this and its pixels hold. */
    public long retainedBytes() {
        return OVERHEAD_BYTES + bytes.length + 4L * side * side;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Drawing that
                && side == that.side
                && symbolic == that.symbolic
                && format == that.format
                && rawWidth == that.rawWidth
                && palette.equals(that.palette)
                && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
