package dev.livery.theme.linux.css;

import dev.livery.theme.linux.store.Numbers;
import org.jspecify.annotations.Nullable;

/** Evaluates a colour in the forms that GTK 3 has, and hands the newer ones to {@link ColorFunctions}. */
final class ColorParser {
    private static final double LIGHTER = 1.3;
    private static final double DARKER = 0.7;

    final ValueReader in;
    final Evaluation evaluation;

    ColorParser(String text, Evaluation evaluation) {
        this.in = new ValueReader(text);
        this.evaluation = evaluation;
    }

    Color color() {
        if (in.take('@')) {
            return evaluation.named(in.name());
        }
        int start = in.at;
        Color color = in.take('#') ? hex(in.name()) : byKeyword(in.keyword());
        if (color == null) {
            in.at = start;
            throw in.expected("a colour");
        }
        return color;
    }

    private @Nullable Color byKeyword(String keyword) {
        if (in.take('(')) {
            evaluation.descend();
            try {
                Color color = function(keyword);
                if (color != null) {
                    in.expect(')');
                }
                return color;
            } finally {
                evaluation.ascend();
            }
        }
        return switch (keyword) {
            case "white" -> Color.rgb(0xffffff);
            case "black" -> Color.rgb(0);
            case "transparent" -> Color.TRANSPARENT;
            case "currentcolor" -> evaluation.currentColor();
            default -> ColorNames.find(keyword);
        };
    }

    private @Nullable Color function(String name) {
        return switch (name) {
            case "lighter" -> color().shade(LIGHTER);
            case "darker" -> color().shade(DARKER);
            case "shade" -> color().shade(factor());
            case "alpha" -> {
                Color color = color();
                yield color.withAlpha(color.alpha() * factor());
            }
            case "mix" -> {
                Color first = color();
                in.expect(',');
                yield evaluation.mix(first, color(), factor());
            }
            default -> new ColorFunctions(this).evaluate(name);
        };
    }

    private double factor() {
        in.expect(',');
        return in.atNumber() ? in.number() : new ColorFunctions(this).number(1);
    }

    private static @Nullable Color hex(String digits) {
        int length = digits.length();
        int count = length % 3 == 0 ? 3 : 4;
        if (length == 0 || length > 8 || length % count != 0) {
            return null;
        }
        int width = length / count;
        double[] channels = {0, 0, 0, 1};
        for (int i = 0; i < count; i++) {
            channels[i] = Numbers.digits(digits.substring(i * width, (i + 1) * width), 16) / ((1 << (4 * width)) - 1.0);
            if (channels[i] < 0) {
                return null;
            }
        }
        return new Color(channels[0], channels[1], channels[2], channels[3]);
    }
}
