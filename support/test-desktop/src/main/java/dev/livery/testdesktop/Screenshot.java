package dev.livery.testdesktop;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Pixels of a screen or a picture. Colours are {@code 0xRRGGBB}; the alpha of an argument is ignored. */
public final class Screenshot {
    private static final int RGB = 0xffffff;

    private final BufferedImage image;

    Screenshot(BufferedImage image) {
        this.image = image;
    }

    /** Reads a picture file. */
    public static Screenshot read(Path file) {
        try {
            BufferedImage image = ImageIO.read(file.toFile());
            if (image == null) {
                throw new IOException("not a picture");
            }
            return new Screenshot(image);
        } catch (IOException e) {
            throw new UncheckedIOException(file.toString(), e);
        }
    }

    /** Returns the width in pixels. */
    public int width() {
        return image.getWidth();
    }

    /** Returns the height in pixels. */
    public int height() {
        return image.getHeight();
    }

    /** Returns the colour of one pixel. */
    public int rgb(int x, int y) {
        return image.getRGB(x, y) & RGB;
    }

    /** Returns the colour of one pixel as {@code #rrggbb}. */
    public String hex(int x, int y) {
        return "#%06x".formatted(rgb(x, y));
    }

    /** Counts the pixels of exactly one colour. */
    public int count(int rgb) {
        return (int) pixels().filter(pixel -> pixel == (rgb & RGB)).count();
    }

    /** Returns the smallest rectangle that holds every pixel of one colour, which is empty if there is none. */
    public Rectangle boundsOf(int rgb) {
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        int[] all = pixels().toArray();
        for (int i = 0; i < all.length; i++) {
            if (all[i] == (rgb & RGB)) {
                bounds.add(new Rectangle(i % width(), i / width(), 1, 1));
            }
        }
        return bounds;
    }

    /** Returns the colour that most pixels have. */
    public int commonestColor() {
        Map<Integer, Integer> counts = new HashMap<>();
        pixels().forEach(pixel -> counts.merge(pixel, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Returns the part of this picture that lies in an area. */
    public Screenshot crop(Rectangle area) {
        Rectangle part = area.intersection(new Rectangle(width(), height()));
        return new Screenshot(image.getSubimage(part.x, part.y, part.width, part.height));
    }

    /** Writes a PNG file, with its folders. */
    public void save(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return "%d x %d pixels, mostly #%06x".formatted(width(), height(), commonestColor());
    }

    private IntStream pixels() {
        return Arrays.stream(image.getRGB(0, 0, width(), height(), null, 0, width()))
                .map(pixel -> pixel & RGB);
    }
}
