package dev.livery.icons.internal.raster;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads and writes image files in memory; ImageIO's own streams would make temporary files. */
public final class ImageFiles {
    private ImageFiles() {}

    static boolean isPng(byte[] bytes) {
        return bytes.length >= 8 && ByteBuffer.wrap(bytes).getLong() == 0x89504e470d0a1a0aL;
    }

    private static boolean isJpeg(byte[] bytes) {
        return bytes.length >= 2 && ByteBuffer.wrap(bytes).getChar() == 0xffd8;
    }

    /** Reads PNG or JPEG. The stated size is checked before any memory is taken for it. */
    static Pixels read(byte[] bytes) {
        if (!isPng(bytes) && !isJpeg(bytes)) {
            throw new ArtworkException("the image is not a PNG file");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(isPng(bytes) ? "png" : "jpeg")
                .next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(input, true, true);
            Limits.checkImage(reader.getWidth(0), reader.getHeight(0));
            return pixelsOf(reader.read(0));
        } catch (ArtworkException pastLimit) {
            throw pastLimit;
        } catch (IOException | RuntimeException broken) {
            throw new ArtworkException("the image is damaged or cut short: " + broken.getMessage(), broken);
        } finally {
            reader.dispose();
        }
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
