package dev.livery.theme.linux.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sizes of a widget in pixels. One that is given in another unit than px or pt, or is calculated, is NaN. */
public final class Box {
    private static final int MAX_PARTS = 8;

    /** Some themes leave the height to the text, a line of which is at least this high. */
    private static final double MIN_LINE_PX = 16;

    private final List<Rule> rules;

    Box(List<Rule> rules) {
        this.rules = rules;
    }

    /** Returns the place of the rule that gives the height, or null if none does. */
    public @Nullable String origin() {
        Declaration height = find("min-height");
        height = height != null ? height : find("padding-top");
        return height == null ? null : height.sheet().place(height.line());
    }

    /** Returns the least height with padding and border. */
    public double minHeight() {
        return Math.max(MIN_LINE_PX, length("min-height", 0)) + 2 * (verticalPadding() + borderWidth());
    }

    public double verticalPadding() {
        return (length("padding-top", 0) + length("padding-bottom", 2)) / 2;
    }

    public double horizontalPadding() {
        return length("padding-left", 3);
    }

    public double borderWidth() {
        Declaration style = find("border-style");
        return style != null && style.value().contains("solid") ? length("border-width", 3) : 0;
    }

    public double cornerRadius() {
        return length("border-radius", 0);
    }

    /** Takes the side's place in a shorthand: top, right, bottom, left. */
    private double length(String property, int side) {
        Declaration declaration = find(property);
        if (declaration == null) {
            return 0;
        }
        ValueReader in = new ValueReader(declaration.value());
        double[] lengths = new double[4];
        int count = 0;
        try {
            for (int parts = 0; parts < MAX_PARTS && count < 4 && in.peek() != 0 && in.peek() != '/'; parts++) {
                if (in.atNumber()) {
                    double number = in.number();
                    String unit = in.unit();
                    lengths[count++] = number == 0 || unit.isEmpty() || unit.equals("px")
                            ? number
                            : unit.equals("pt") ? number * 4 / 3 : Double.NaN;
                } else if (!declaration.name().equals("border")) {
                    return Double.NaN;
                } else {
                    skipWord(in);
                }
            }
        } catch (CssException e) {
            return Double.NaN;
        }
        return lengths[side < count ? side : side == 3 && count > 1 ? 1 : 0];
    }

    private static void skipWord(ValueReader in) {
        in.at++;
        in.name();
        if (in.take('(')) {
            in.arguments();
        }
    }

    private @Nullable Declaration find(String property) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            Declaration declaration = rules.get(i).get(property);
            if (declaration != null) {
                return declaration;
            }
        }
        return null;
    }
}
