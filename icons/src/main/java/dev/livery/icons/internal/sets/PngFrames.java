package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.IconData;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Cuts a PNG sprite sheet into frames. */
final class PngFrames {
    private static final int MAX_PIXELS = 2048 * 2048;

    private PngFrames() {}

    /** Returns the frames, or the picture alone if it is no sheet. Empty cells, which mark rest, are left out. */
    static List<IconData> cut(IconData sheet, int nominalSide) {
        BufferedImage image = decode(sheet.bytes());
        Grid grid = Grid.of(image.getWidth(), image.getHeight(), nominalSide);
        if (grid.cells() == 1) {
            return List.of(sheet);
        }
        int side = (int) grid.side();
        List<IconData> frames = new ArrayList<>();
        for (int cell = 0; cell < grid.cells(); cell++) {
            int[] argb = image.getRGB((int) grid.left(cell), (int) grid.top(cell), side, side, null, 0, side);
            if (Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 0)) {
                frames.add(IconData.png(encode(argb, side), sheet.isSymbolic()));
            }
        }
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("all its frames are empty");
        }
        return frames;
    }

    private static BufferedImage decode(byte[] png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                throw new IllegalArgumentException("it has more than " + MAX_PIXELS + " pixels");
            }
            return reader.read(0);
        } catch (IOException e) {
            throw new IllegalArgumentException("it is a broken PNG: " + e.getMessage(), e);
        } finally {
            reader.dispose();
        }
    }

    // Frames stay PNG because a symbolic PNG's channels name colours, where those of RGBA data do not.
    private static byte[] encode(int[] argb, int side) {
        BufferedImage frame = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        frame.setRGB(0, 0, side, side, argb, 0, side);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(frame, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
