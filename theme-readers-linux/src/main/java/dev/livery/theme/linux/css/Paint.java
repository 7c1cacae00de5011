package dev.livery.theme.linux.css;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reduces a background or border to one colour: what it paints in the middle of a control. */
final class Paint {
    /** The height of a control, against which a gradient's lengths are measured. */
    private static final double HEIGHT_PX = 34;

    private static final String NO_COLORS =
            " none hidden solid dotted dashed double groove ridge inset outset thin medium"
                    + " thick repeat no-repeat repeat-x repeat-y space round left right top bottom center auto cover contain"
                    + " border-box padding-box content-box ";

    private final ColorParser parser;
    private final ValueReader in;
    private final List<Color> colors = new ArrayList<>();
    private Color images = Color.TRANSPARENT;

    Paint(ColorParser parser) {
        this.parser = parser;
        this.in = parser.in;
    }

    /** Returns what the value of the declaration {@code name}, which may be a shorthand, gives to {@code property}. */
    Color read(String name, String property) {
        if (name.equals("background-color")) {
            return parser.color();
        }
        boolean noLine = name.startsWith("border") && (in.text.contains("none") || in.text.equals("0"));
        while (in.peek() != 0) {
            readPart();
        }
        if (property.equals("background-image")) {
            return images;
        }
        if (!colors.isEmpty()) {
            // Of a border's sides, the left is the least likely to be lit or shaded.
            return colors.get(colors.size() == 4 ? 3 : Math.min(1, colors.size() - 1));
        }
        return noLine || name.equals("background") ? Color.TRANSPARENT : parser.evaluation.currentColor();
    }

    private void readPart() {
        if (in.take(',') || in.take('/')) {
            return;
        }
        if (in.atNumber()) {
            in.number();
            in.unit();
            return;
        }
        int start = in.at;
        String word = in.keyword();
        Color image = in.take('(') ? image(word) : null;
        if (image != null) {
            images = images.over(image);
        } else if (word.isEmpty() || !NO_COLORS.contains(" " + word + " ")) {
            in.at = start;
            colors.add(parser.color());
        }
    }

    private @Nullable Color image(String function) {
        return switch (function) {
            case "linear-gradient", "repeating-linear-gradient" -> gradient();
            case "-gtk-gradient" -> oldGradient();
            case "image" -> {
                if (in.take("url")) {
                    throw picture();
                }
                Color color = parser.color();
                in.expect(')');
                yield color;
            }
            // Themes use round gradients for ripples, which are not seen at rest.
            case "radial-gradient", "repeating-radial-gradient", "calc" -> {
                in.arguments();
                yield Color.TRANSPARENT;
            }
            case "url", "cross-fade", "conic-gradient", "-gtk-scaled", "-gtk-icontheme", "-gtk-recolor" ->
                throw picture();
            default -> null;
        };
    }

    /** The direction does not matter, since the middle is the same from either end. */
    private Color gradient() {
        if (in.take("to") || in.atNumber()) {
            skipArgument();
        }
        List<Color> stops = new ArrayList<>();
        List<Double> places = new ArrayList<>();
        do {
            stops.add(parser.color());
            double place = in.atNumber() ? in.number() / (in.unit().equals("%") ? 100 : HEIGHT_PX) : Double.NaN;
            if (in.take("calc")) {
                in.expect('(');
                in.arguments();
            }
            places.add(place);
        } while (in.take(','));
        in.expect(')');
        return middle(stops, places);
    }

    private Color oldGradient() {
        if (!in.take("linear")) {
            in.arguments();
            return Color.TRANSPARENT;
        }
        for (int i = 0; i < 3; i++) {
            skipArgument();
        }
        List<Color> stops = new ArrayList<>();
        List<Double> places = new ArrayList<>();
        do {
            String kind = in.keyword();
            in.expect('(');
            places.add(kind.equals("color-stop") ? in.number() : kind.equals("to") ? 1 : 0);
            in.take(',');
            stops.add(parser.color());
            in.expect(')');
        } while (in.take(','));
        in.expect(')');
        return middle(stops, places);
    }

    /** A picture is no fault, so it has no message; it only has no colour. */
    private static CssException picture() {
        return CssException.unusable("");
    }

    private void skipArgument() {
        while (in.peek() != ',' && in.peek() != 0) {
            in.at++;
        }
        in.expect(',');
    }

    /** Glossy themes have an edge in the very middle, so both its sides count. */
    private Color middle(List<Color> stops, List<Double> places) {
        return colorAt(0.49, stops, places).mix(colorAt(0.51, stops, places), 0.5);
    }

    /** Stops without a place, given as NaN, share the room between their neighbours. */
    private Color colorAt(double at, List<Color> stops, List<Double> places) {
        int last = stops.size() - 1;
        int known = 0;
        double before = places.get(0).isNaN() ? 0 : places.get(0);
        for (int next = 1; next <= last && before < at; next++) {
            if (!places.get(next).isNaN() || next == last) {
                double place = Math.max(before, places.get(next).isNaN() ? 1 : places.get(next));
                if (place > at) {
                    double index = known + (next - known) * (at - before) / (place - before);
                    int lower = Math.min((int) index, last - 1);
                    return parser.evaluation.mix(stops.get(lower), stops.get(lower + 1), index - lower);
                }
                known = next;
                before = place;
            }
        }
        return stops.get(known);
    }
}
