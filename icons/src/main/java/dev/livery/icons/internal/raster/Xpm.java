package dev.livery.icons.internal.raster;

import dev.livery.base.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decodes XPM 3, in which older programs still install their pixmaps. */
final class Xpm {
    private static final int MAX_SIDE = 2048;
    private static final Set<String> VISUALS = Set.of("c", "g", "g4", "m", "s");
    private static final Pattern GRAY = Pattern.compile("gr[ae]y(100|\\d\\d?)");
    private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{3}){1,4}");
    private static final Map<String, Integer> NAMED = Map.of(
            "black", 0x000000, "white", 0xffffff, "red", 0xff0000, "green", 0x00ff00, "blue", 0x0000ff, "yellow",
            0xffff00, "cyan", 0x00ffff, "magenta", 0xff00ff, "gray", 0xbebebe, "grey", 0xbebebe);

    private Xpm() {}

    static Pixels decode(byte[] file) {
        List<String> lines = strings(new String(file, StandardCharsets.ISO_8859_1));
        String[] header = lines.get(0).strip().split("\\s+", -1);
        int width = Integer.parseInt(header[0]);
        int height = Integer.parseInt(header[1]);
        int colors = Integer.parseInt(header[2]);
        int step = Integer.parseInt(header[3]);
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            throw new ArtworkException("the XPM image's sides are not from 1 to " + MAX_SIDE + " pixels");
        }
        Map<String, Integer> palette = new HashMap<>();
        for (String line : lines.subList(1, 1 + colors)) {
            palette.put(line.substring(0, step), rgba(colorName(line.substring(step))));
        }
        ByteBuffer pixels = ByteBuffer.allocate(4 * width * height);
        for (String row : lines.subList(1 + colors, 1 + colors + height)) {
            for (int x = 0; x < width; x++) {
                Integer color = palette.get(row.substring(x * step, (x + 1) * step));
                if (color == null) {
                    throw new ArtworkException("the XPM image has a pixel that is not in its palette");
                }
                pixels.putInt(color);
            }
        }
        return Pixels.ofRgba(width, pixels.array());
    }

    private static List<String> strings(String source) {
        List<String> strings = new ArrayList<>();
        int at = 0;
        while (at < source.length()) {
            boolean comment = source.startsWith("/*", at);
            if (comment || source.charAt(at) == '"') {
                int end = source.indexOf(comment ? "*/" : "\"", at + 1);
                if (end < 0) {
                    break;
                } else if (!comment) {
                    strings.add(source.substring(at + 1, end));
                }
                at = end;
            }
            at++;
        }
        return strings;
    }

    /** A palette line gives a colour for each kind of screen, and the best is taken. */
    private static String colorName(String line) {
        Map<String, String> byVisual = new HashMap<>();
        String visual = "";
        for (String word : line.strip().toLowerCase(Locale.ROOT).split("\\s+", 32)) {
            if (VISUALS.contains(word)) {
                visual = word;
            } else {
                byVisual.merge(visual, word, String::concat);
            }
        }
        return Stream.of("c", "g", "g4", "m")
                .map(byVisual::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static int rgba(String color) {
        if (color.equals("none")) {
            return 0;
        }
        Integer rgb = NAMED.get(color);
        if (GRAY.matcher(color).matches()) {
            rgb = 0x010101 * (int) (Integer.parseInt(color.substring(4)) * 2.55 + 0.5);
        } else if (HEX.matcher(color).matches()) {
            int digits = color.length() / 3;
            rgb = 0;
            for (int at = 1; at < color.length(); at += digits) {
                rgb = rgb << 8
                        | Integer.parseInt(color.substring(at, at + digits).repeat(2), 0, 2, 16);
            }
        }
        if (rgb == null) {
            throw new ArtworkException("the XPM image has the unknown colour " + Text.excerpt(color));
        }
        return rgb << 8 | 0xff;
    }
}
