package dev.livery.bar.internal.provider;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.base.Text;
import java.util.List;
import java.util.Map;

/** Reads a command's arguments. A bad one is an {@link IllegalArgumentException}, which the user sees as a warning. */
public final class CommandArguments {
    private CommandArguments() {}

    public static double number(Map<String, String> arguments, String name) {
        String written = arguments.getOrDefault(name, "nil");
        double number = Numbers.parse(written);
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(name + " must be a number, not " + Text.excerpt(written));
        }
        return number;
    }

    public static String choice(Map<String, String> arguments, String name, List<String> choices) {
        String written = arguments.getOrDefault(name, "nil");
        if (!choices.contains(written)) {
            throw new IllegalArgumentException("there is no " + Text.excerpt(written) + " to choose; there is "
                    + (choices.isEmpty() ? "nothing" : String.join(", ", choices)));
        }
        return written;
    }

    /** Takes Lua's booleans and nil, and the 1 and 0 of signals. */
    public static boolean flag(Map<String, String> arguments, String name) {
        String written = arguments.getOrDefault(name, "false");
        return switch (written) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new IllegalArgumentException(name + " must be true or false, not " + Text.excerpt(written));
        };
    }
}
