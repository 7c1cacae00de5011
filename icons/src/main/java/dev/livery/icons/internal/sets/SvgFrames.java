package dev.livery.icons.internal.sets;

import dev.livery.theme.spi.IconData;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an SVG sprite sheet into frames, each a copy that views one cell. */
final class SvgFrames {
    private static final int MAX_BYTES = 32 << 20;
    private static final Pattern ROOT = Pattern.compile("<(?:\\w{1,32}:)?svg(?=\\s)");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([^\\s=>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Set<String> GEOMETRY = Set.of("viewBox", "width", "height");

    private SvgFrames() {}

    /** Returns the frames, or the picture alone if it is no sheet. */
    static List<IconData> cut(IconData sheet, int nominalSide) {
        // Latin-1 carries the bytes of any ASCII-based encoding through unchanged.
        String svg = new String(sheet.bytes(), StandardCharsets.ISO_8859_1);
        int end = endOfRootName(svg);
        StringBuilder head = new StringBuilder(svg.substring(0, end));
        Map<String, String> geometry = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(svg);
        while (attribute.region(end, svg.length()).lookingAt()) {
            if (GEOMETRY.contains(attribute.group(1))) {
                geometry.put(attribute.group(1), svg.substring(attribute.start(2) + 1, attribute.end(2) - 1));
            } else {
                head.append(attribute.group());
            }
            end = attribute.end();
        }
        double[] box = viewBox(geometry);
        // Scalable artwork is often drawn larger than its folder's size, so a square is one picture.
        if (box.length != 4 || !(box[2] > 0 && box[3] > 0) || box[2] == box[3]) {
            return List.of(sheet);
        }
        Grid grid = Grid.of(box[2], box[3], nominalSide);
        if (grid.cells() == 1) {
            return List.of(sheet);
        }
        if ((long) grid.cells() * svg.length() > MAX_BYTES) {
            throw new IllegalArgumentException("its frames would take more than " + (MAX_BYTES >> 20) + " MiB");
        }
        List<IconData> frames = new ArrayList<>();
        for (int cell = 0; cell < grid.cells(); cell++) {
            String view = " width=\"%1$s\" height=\"%1$s\" viewBox=\"%2$s %3$s %1$s %1$s\""
                    .formatted(grid.side(), box[0] + grid.left(cell), box[1] + grid.top(cell));
            String frame = head + view + svg.substring(end);
            frames.add(IconData.svg(frame.getBytes(StandardCharsets.ISO_8859_1), sheet.isSymbolic()));
        }
        return frames;
    }

    private static int endOfRootName(String svg) {
        Matcher root = ROOT.matcher(svg);
        int at = svg.indexOf('<');
        while (at >= 0) {
            if (root.region(at, svg.length()).lookingAt()) {
                return root.end();
            }
            int skipTo = svg.startsWith("<!--", at) ? svg.indexOf("-->", at) : at + 1;
            at = skipTo < 0 ? -1 : svg.indexOf('<', skipTo);
        }
        throw new IllegalArgumentException("it has no svg element in UTF-8");
    }

    /** Returns the numbers of the view box, or none where the size is in units other than pixels. */
    private static double[] viewBox(Map<String, String> geometry) {
        String size = "0 0 " + geometry.getOrDefault("width", "") + " " + geometry.getOrDefault("height", "");
        String box = geometry.getOrDefault("viewBox", size.replace("px", ""));
        try {
            return Arrays.stream(box.strip().split("[\\s,]+", 5))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }
}
