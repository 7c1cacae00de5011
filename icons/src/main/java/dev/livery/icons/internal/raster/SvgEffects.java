package dev.livery.icons.internal.raster;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bounds the effects whose cost depends on a number in the file. The SVG's references must be confined already. */
final class SvgEffects {
    private static final Pattern SCALING = Pattern.compile("(matrix|scale)\\s*+\\(([^()]*+)\\)");

    // In sides of the icon.
    private static final int MAX_BLUR = 1;
    private static final int MAX_TILE_SIZE = 16;
    private static final double MIN_DASH = 1e-4;

    private final SvgReferences references;

    private SvgEffects(SvgReferences references) {
        this.references = references;
    }

    static void bound(SvgElement root, SvgReferences references) {
        double[] box = SvgRepairs.numbers(root.get("viewBox"));
        new SvgEffects(references).visit(root, 1 / Math.max(box[2], box[3]));
    }

    /** {@code outerUnit} is the share of the icon's side that a length of 1 has around the element. */
    private void visit(SvgElement element, double outerUnit) {
        double unit = outerUnit * scaleOf(element.get("transform"));
        if (largest(element, "stdDeviation") * unit > MAX_BLUR) {
            throw new ArtworkException("the SVG has a blur that is wider than the icon");
        }
        if (element.get("patternUnits").equals("userSpaceOnUse")
                && Math.max(largest(element, "width"), largest(element, "height"))
                                * unit
                                * scaleOf(element.get("patternTransform"))
                        > MAX_TILE_SIZE) {
            throw new ArtworkException("the SVG has a pattern more than " + MAX_TILE_SIZE + " times the icon's size");
        }
        if (element.attributes.containsKey("stroke-dasharray")
                && largest(element, "stroke-dasharray") * unit < MIN_DASH) {
            element.attributes.put("stroke-dasharray", "none");
        }
        references.targets(element).forEach(target -> visit(target, unit));
        for (SvgElement child : element.children) {
            // These have a scale only where they are used.
            if (!List.of("defs", "filter", "pattern").contains(child.name)) {
                visit(child, unit);
            }
        }
    }

    private static double largest(SvgElement element, String attribute) {
        return Arrays.stream(SvgRepairs.numbers(element.get(attribute))).max().orElse(0);
    }

    private static double scaleOf(String transform) {
        double area = 1;
        for (Matcher step = SCALING.matcher(transform); step.find(); ) {
            double[] n = SvgRepairs.numbers(step.group(2));
            area *= switch (n.length) {
                case 1, 2 -> n[0] * n[n.length - 1];
                case 6 -> n[0] * n[3] - n[1] * n[2];
                default -> 1;
            };
        }
        return Math.sqrt(Math.abs(area));
    }
}
