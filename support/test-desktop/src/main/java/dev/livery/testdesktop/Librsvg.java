package dev.livery.testdesktop;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Compares drawings of installed icons with those of {@code rsvg-convert}. docs/benchmarks.md states the measure. */
public final class Librsvg {
    /** The side of a drawing, in pixels. */
    public static final int SIDE = 48;

    /** The text colour of a drawing. Its other colours are the stock ones of {@code IconColors}. */
    public static final int FOREGROUND = 0x303050;

    private static final int VISIBLE_DIFFERENCE = 32;
    private static final double DIFFERING_SHARE = 0.01;

    private static final String KDE_COLORS = """
            .ColorScheme-Text, .ColorScheme-ButtonText, .ColorScheme-ViewText { color: #303050 !important }
            .ColorScheme-Background, .ColorScheme-ViewBackground { color: #ffffff !important }
            .ColorScheme-Highlight, .ColorScheme-ButtonFocus, .ColorScheme-ViewFocus { color: #3584e4 !important }
            .ColorScheme-PositiveText { color: #26a269 !important }
            .ColorScheme-NeutralText { color: #f57900 !important }
            .ColorScheme-NegativeText { color: #e01b24 !important }
            svg:root { color: #303050 }
            """;
    private static final String GTK_COLORS = """
            rect, circle, ellipse, path { fill: #303050 !important }
            .success { fill: #26a269 !important }
            .warning { fill: #f57900 !important }
            .error { fill: #e01b24 !important }
            """;

    /** Draws an SVG as {@code 0xAARRGGBB} pixels. */
    public interface Renderer {
        int[] draw(byte[] svg, boolean symbolic);
    }

    /** The files that came out blank, and those that are not alike, which include the blank ones. */
    public record Comparison(List<Path> blank, List<Path> unlike) {}

    private Librsvg() {}

    /** Returns a seeded sample of SVG files: a tenth from Adwaita, and the rest evenly from Breeze and Papirus. */
    public static List<Path> sample(int count, long seed) throws IOException {
        List<Path> sample = new ArrayList<>(sample("Adwaita", count / 10, seed));
        sample.addAll(sample("breeze", (count - sample.size()) / 2, seed));
        sample.addAll(sample("Papirus", count - sample.size(), seed));
        return sample;
    }

    private static List<Path> sample(String theme, int count, long seed) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("/usr/share/icons", theme))) {
            List<Path> svgs = files.filter(file -> file.toString().endsWith(".svg"))
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(svgs, new Random(seed));
            return svgs.subList(0, count);
        }
    }

    public static Comparison compare(List<Path> files, Renderer renderer) throws IOException {
        Comparison comparison = new Comparison(new ArrayList<>(), new ArrayList<>());
        try (TestDesktop desktop = TestDesktop.create()) {
            for (Path file : files) {
                byte[] svg = Files.readAllBytes(file);
                boolean symbolic = file.getFileName().toString().contains("-symbolic")
                        && !new String(svg, StandardCharsets.UTF_8).contains("ColorScheme-");
                int[] theirs = draw(desktop, file, symbolic);
                int[] ours = renderer.draw(svg, symbolic);
                boolean blank = isBlank(ours) && !isBlank(theirs);
                if (blank) {
                    comparison.blank().add(file);
                }
                if (blank || !alike(ours, theirs)) {
                    comparison.unlike().add(file);
                }
            }
        }
        return comparison;
    }

    private static int[] draw(TestDesktop desktop, Path file, boolean symbolic) throws IOException {
        Path colors = desktop.write("colors.css", symbolic ? GTK_COLORS : KDE_COLORS);
        Path png = desktop.home().resolve("icon.png");
        desktop.run(
                        "rsvg-convert",
                        "--width=" + SIDE,
                        "--height=" + SIDE,
                        "--keep-aspect-ratio",
                        "--stylesheet=" + colors,
                        "--output=" + png,
                        file.toString())
                .orThrow();
        BufferedImage image = ImageIO.read(png.toFile());
        int width = Math.min(SIDE, image.getWidth());
        int height = Math.min(SIDE, image.getHeight());
        return image.getRGB(
                0, 0, width, height, new int[SIDE * SIDE], (SIDE - height) / 2 * SIDE + (SIDE - width) / 2, SIDE);
    }

    private static boolean isBlank(int[] pixels) {
        return Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0);
    }

    private static boolean alike(int[] ours, int[] theirs) {
        long differing = IntStream.range(0, SIDE * SIDE)
                .filter(at -> differs(ours, theirs, at % SIDE, at / SIDE))
                .count();
        return differing <= DIFFERING_SHARE * SIDE * SIDE;
    }

    private static boolean differs(int[] ours, int[] theirs, int x, int y) {
        for (int background : new int[] {0, 255}) {
            for (int shift = 0; shift < 24; shift += 8) {
                if (Math.abs(seen(ours, x, y, shift, background) - seen(theirs, x, y, shift, background))
                        > VISIBLE_DIFFERENCE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns one channel over a background, as the mean of a pixel and its eight neighbours. */
    private static double seen(int[] pixels, int x, int y, int shift, int background) {
        double sum = 0;
        for (int i = 0; i < 9; i++) {
            int pixel = pixels[within(y + i / 3 - 1) * SIDE + within(x + i % 3 - 1)];
            sum += background + ((pixel >> shift & 255) - background) * (pixel >>> 24) / 255.0;
        }
        return sum / 9;
    }

    private static int within(int coordinate) {
        return Math.max(0, Math.min(coordinate, SIDE - 1));
    }
}
