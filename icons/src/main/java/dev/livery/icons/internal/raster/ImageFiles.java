package dev.livery.icons.internal.raster;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;

/** Reads and writes image files in memory; ImageIO's own streams would make temporary files. */
public final class ImageFiles {
    private ImageFiles() {}

    /** Reads pixels in whichever format they are. */
    static Pixels read(byte[] bytes) {
        return read(
                bytes,
                ImageFormat.of(bytes)
                        .orElseThrow(() ->
                                new ArtworkException("the image is not a PNG file, nor in another known format")));
    }

    /** Reads the first picture, or the largest of an icon. Its size is checked before any memory is taken for it. */
    public static Pixels read(byte[] bytes, ImageFormat format) {
        try {
            return switch (format) {
                case PNG, JPEG, GIF, BMP, TIFF -> readWithImageIo(bytes, format);
                case ICO -> Ico.decode(bytes);
                case ANI -> Ico.decodeAnimated(bytes);
                case ICNS -> Icns.decode(bytes);
                case PNM -> Pnm.decode(bytes);
                case TGA -> Tga.decode(bytes);
                case XPM -> Xpm.decode(bytes);
                case SVG, WEBP ->
                    throw new ArtworkException("the image is in the " + format + " format; convert it to PNG");
            };
        } catch (ArtworkException explained) {
            throw explained;
        } catch (IOException | RuntimeException broken) {
            String detail = broken instanceof IOException ? ": " + broken.getMessage() : "";
            throw new ArtworkException("the " + format + " image is damaged or cut short" + detail, broken);
        }
    }

    private static Pixels readWithImageIo(byte[] bytes, ImageFormat format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(input, true, true);
            Limits.checkImage(reader.getWidth(0), reader.getHeight(0));
            Pixels pixels = pixelsOf(reader.read(0));
            return format == ImageFormat.GIF ? onGifScreen(pixels, reader.getImageMetadata(0), bytes) : pixels;
        } finally {
            reader.dispose();
        }
    }

    /** An optimised GIF stores only the part of its picture that is not clear. */
    private static Pixels onGifScreen(Pixels frame, IIOMetadata metadata, byte[] file) {
        Element tree = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        Element place = (Element) tree.getElementsByTagName("ImageDescriptor").item(0);
        int left = Integer.parseInt(place.getAttribute("imageLeftPosition"));
        int top = Integer.parseInt(place.getAttribute("imageTopPosition"));
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int width = Math.max(header.getChar(6), left + frame.width());
        int height = Math.max(header.getChar(8), top + frame.height());
        Limits.checkImage(width, height);
        return frame.placed(left, top, width, height);
    }

    static Pixels pixelsOf(BufferedImage image) {
        int width = image.getWidth();
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return new Pixels(width, image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
        }
        // getRGB takes grey for linear light, and would brighten it.
        Raster raster = image.getRaster();
        int brightest = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int[] argb = new int[width * image.getHeight()];
        for (int i = 0; i < argb.length; i++) {
            int grey = raster.getSample(i % width, i / width, 0) * 255 / brightest;
            int alpha = raster.getNumBands() > 1 ? raster.getSample(i % width, i / width, 1) * 255 / brightest : 255;
            argb[i] = alpha << 24 | grey * 0x010101;
        }
        return new Pixels(width, argb);
    }

    static BufferedImage imageOf(Pixels pixels) {
        BufferedImage image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, pixels.width(), pixels.height(), pixels.argb());
        return image;
    }

    public static byte[] toPng(Pixels pixels) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(imageOf(pixels), "png", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
