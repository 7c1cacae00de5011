package dev.livery.theme.linux.css;

import org.jspecify.annotations.Nullable;

/** Evaluates CSS's colour functions: {@code rgb()} and its like, also relative to a colour, and {@code color-mix()}. */
final class ColorFunctions {
    private final ColorParser parser;
    private final ValueReader in;

    /** In a relative colour, the letters of the channels and their values, with alpha last. */
    private String letters = "";

    private double[] origin = {};

    ColorFunctions(ColorParser parser) {
        this.parser = parser;
        this.in = parser.in;
    }

    /** Reads a function's arguments. Returns null if it is no colour function. */
    @Nullable
    Color evaluate(String function) {
        return switch (function) {
            case "rgb", "rgba" -> channels(ColorSpace.RGB);
            case "hsl", "hsla" -> channels(ColorSpace.HSL);
            case "hwb" -> channels(ColorSpace.HWB);
            case "oklab" -> channels(ColorSpace.OKLAB);
            case "oklch" -> channels(ColorSpace.OKLCH);
            case "color" -> channels(null);
            case "color-mix" -> mix();
            default -> null;
        };
    }

    /** Reads a number, an angle in degrees, a calculation, or a percentage of {@code whole}. */
    double number(double whole) {
        if (in.atNumber()) {
            double number = in.number();
            int start = in.at;
            return switch (in.unit()) {
                case "", "deg" -> number;
                case "%" -> number * whole / 100;
                case "rad" -> Math.toDegrees(number);
                case "grad" -> number * 0.9;
                case "turn" -> number * 360;
                default -> {
                    in.at = start;
                    throw in.expected("a number, a percentage or an angle");
                }
            };
        }
        int start = in.at;
        String word = in.keyword();
        if (word.equals("none")) {
            return 0;
        }
        int channel = word.equals("alpha") ? 3 : word.length() == 1 ? letters.indexOf(word) : -1;
        if (channel >= 0 && !letters.isEmpty()) {
            return origin[channel];
        }
        boolean known = word.isEmpty() || " calc min max clamp abs ".contains(" " + word + " ");
        if (!known || !in.take('(')) {
            in.at = start;
            throw in.expected("a number");
        }
        parser.evaluation.descend();
        try {
            double result = calculate(word, whole);
            in.expect(')');
            return result;
        } finally {
            parser.evaluation.ascend();
        }
    }

    private double calculate(String function, double whole) {
        double result = sum(whole);
        if (function.equals("clamp")) {
            in.expect(',');
            double value = sum(whole);
            in.expect(',');
            return Math.max(result, Math.min(value, sum(whole)));
        }
        while (function.startsWith("m") && in.take(',')) {
            result = function.equals("min") ? Math.min(result, sum(whole)) : Math.max(result, sum(whole));
        }
        return function.equals("abs") ? Math.abs(result) : result;
    }

    private double sum(double whole) {
        double sum = product(whole);
        while (in.peek() == '+' || in.peek() == '-') {
            sum += (in.text.charAt(in.at++) == '+' ? 1 : -1) * product(whole);
        }
        return sum;
    }

    private double product(double whole) {
        double product = number(whole);
        while (in.peek() == '*' || in.peek() == '/') {
            product = in.text.charAt(in.at++) == '*' ? product * number(whole) : product / number(whole);
        }
        return product;
    }

    /** Takes null for {@code color()}, which names its space among the arguments. */
    private Color channels(@Nullable ColorSpace implied) {
        Color base = in.take("from") ? parser.color() : null;
        ColorSpace space = implied != null ? implied : space();
        if (base != null) {
            letters = space.letters;
            origin = space.channelsOf(base);
        }
        double[] values = {0, 0, 0, base == null ? 1 : base.alpha()};
        for (int i = 0; i < 3; i++) {
            if (i > 0) {
                in.take(',');
            }
            values[i] = number(space.whole(i));
        }
        if (in.take(',') || in.take('/')) {
            values[3] = number(1);
        }
        return space.color(values);
    }

    private ColorSpace space() {
        int start = in.at;
        ColorSpace space = ColorSpace.named(in.keyword());
        if (space == null) {
            in.at = start;
            throw in.expected("srgb, srgb-linear, hsl, hwb, oklab or oklch");
        }
        return space;
    }

    private Color mix() {
        if (!in.take("in")) {
            throw in.expected("\"in\" and a colour space");
        }
        ColorSpace space = space();
        String way = in.keyword();
        in.take("hue");
        Color[] colors = new Color[2];
        double[] shares = new double[2];
        for (int i = 0; i < 2; i++) {
            in.expect(',');
            shares[i] = in.atNumber() ? number(1) : Double.NaN;
            colors[i] = parser.color();
            if (in.peek() != ',' && in.peek() != ')') {
                shares[i] = number(1);
            }
        }
        double first = !Double.isNaN(shares[0]) ? shares[0] : Double.isNaN(shares[1]) ? 0.5 : 1 - shares[1];
        double second = Double.isNaN(shares[1]) ? 1 - first : shares[1];
        if (!(first >= 0 && second >= 0 && first + second > 0)) {
            throw CssException.syntax("the shares of color-mix() run from 0% to 100%, and not both are 0%");
        }
        Color mixed = space.mix(colors[0], colors[1], second / (first + second), way);
        return mixed.withAlpha(mixed.alpha() * Math.min(1, first + second));
    }
}
