package dev.livery.icons.internal.raster;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;

/** Gives an SVG its size in pixels. */
final class SvgViewport {
    private static final Map<String, Double> PIXELS_PER_UNIT = Map.of(
            "", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "em", 12.0);

    record Size(int width, int height) {}

    private SvgViewport() {}

    /** Returns the size that the root states, or less if that is past the limit. */
    static Size ownSize(SvgElement root) {
        return fit(root, Limits.SIDE, 1);
    }

    /** Makes the root as large as fits a square, and returns that size. */
    static Size fit(SvgElement root, int side) {
        return fit(root, side, Double.POSITIVE_INFINITY);
    }

    private static Size fit(SvgElement root, int side, double maxScale) {
        double[] box = SvgRepairs.numbers(root.get("viewBox"));
        boolean hasBox = box.length == 4 && box[2] > 0 && box[3] > 0;
        double width = pixels(root.get("width"));
        double height = pixels(root.get("height"));
        if (!(width > 0 && height > 0 && Double.isFinite(width * height))) {
            if (!hasBox) {
                throw new ArtworkException("the SVG has neither a viewBox nor a width and a height");
            }
            width = box[2];
            height = box[3];
        }
        if (!hasBox) {
            root.attributes.put("viewBox", "0 0 " + width + " " + height);
        }
        double scale = Math.min(maxScale, side / Math.max(width, height));
        Size size = new Size(whole(width * scale, side), whole(height * scale, side));
        root.attributes.put("width", Integer.toString(size.width()));
        root.attributes.put("height", Integer.toString(size.height()));
        root.attributes.keySet().removeAll(Set.of("x", "y"));
        return size;
    }

    private static int whole(double length, int side) {
        return (int) Math.max(1, Math.min(Math.round(length), side));
    }

    /** Returns 0 for a percentage or no length. */
    private static double pixels(String length) {
        Matcher number = SvgRepairs.NUMBER.matcher(length);
        return number.lookingAt()
                ? Double.parseDouble(number.group()) * PIXELS_PER_UNIT.getOrDefault(length.substring(number.end()), 0.0)
                : 0;
    }
}
