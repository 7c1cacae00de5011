package dev.livery.bar.internal.waybar.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes GTK 3's {@code -gtk-gradient} as CSS's {@code linear-gradient}. */
final class Gradients {
    private static final Pattern START = Pattern.compile("-gtk-gradient\\s*+\\(");
    private static final Pattern STOP = Pattern.compile(
            "(?s)(?:(from|to)\\s*+\\(|color-stop\\s*+\\(\\s*+(\\d*+\\.?\\d*+)(?<=\\d)(%?)\\s*+,)(.*)\\)");
    private static final Map<String, Double> PLACES =
            Map.of("left", 0.0, "top", 0.0, "center", 0.5, "right", 1.0, "bottom", 1.0);
    private static final String ONLY_LINEAR = "only a linear -gtk-gradient from edge to edge has a form in GTK 4";

    private Gradients() {}

    static String convert(String value) throws Unsupported {
        StringBuilder result = new StringBuilder();
        Matcher start = START.matcher(value);
        int done = 0;
        while (start.find(done)) {
            List<String> arguments = new ArrayList<>();
            result.append(value, done, start.start());
            done = readArguments(value, start.end(), arguments);
            result.append(linear(arguments));
        }
        return result.append(value.substring(done)).toString();
    }

    /** Returns the place after the closing bracket. */
    private static int readArguments(String value, int from, List<String> arguments) throws Unsupported {
        int depth = 0;
        int begun = from;
        for (int at = from; at < value.length(); at++) {
            char character = value.charAt(at);
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            if (depth < 0 || (depth == 0 && character == ',')) {
                arguments.add(value.substring(begun, at).strip());
                begun = at + 1;
            }
            if (depth < 0) {
                return begun;
            }
        }
        throw new Unsupported("a bracket is never closed");
    }

    private static String linear(List<String> arguments) throws Unsupported {
        if (arguments.size() < 5 || !arguments.getFirst().equals("linear")) {
            throw new Unsupported(ONLY_LINEAR);
        }
        String direction = side(arguments, 1, " top", " bottom") + side(arguments, 0, " left", " right");
        if (direction.isEmpty()) {
            throw new Unsupported(ONLY_LINEAR);
        }
        StringBuilder gradient = new StringBuilder("linear-gradient(to" + direction);
        for (String argument : arguments.subList(3, arguments.size())) {
            Matcher stop = STOP.matcher(argument);
            if (!stop.matches()) {
                throw new Unsupported(ONLY_LINEAR);
            }
            double percent = stop.group(1) != null
                    ? (stop.group(1).equals("from") ? 0 : 100)
                    : Double.parseDouble(stop.group(2)) * (stop.group(3).isEmpty() ? 100 : 1);
            gradient.append(", " + stop.group(4).strip() + " " + Math.round(percent) + "%");
        }
        return gradient + ")";
    }

    private static String side(List<String> arguments, int axis, String back, String forth) throws Unsupported {
        double way = place(arguments.get(2), axis) - place(arguments.get(1), axis);
        if (way != 0 && Math.abs(way) != 1) {
            throw new Unsupported(ONLY_LINEAR);
        }
        return way == 0 ? "" : way < 0 ? back : forth;
    }

    private static double place(String point, int axis) throws Unsupported {
        String[] words = point.split("\\s+", -1);
        if (words.length != 2 || !(PLACES.containsKey(words[axis]) || words[axis].matches("\\d+(\\.\\d+)?"))) {
            throw new Unsupported(ONLY_LINEAR);
        }
        Double named = PLACES.get(words[axis]);
        return named != null ? named : Double.parseDouble(words[axis]);
    }
}
