package dev.livery.bar.internal.waybar.sheet;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the properties and values that GTK 3 accepted and GTK 4 does not. */
final class Declarations {
    private static final Pattern DECLARATION = Pattern.compile("(?s)([\\w-]++)(\\s*+:\\s*+)(.++)");
    private static final Pattern TAKES_LENGTHS = Pattern.compile("(margin|padding|border(?!-image)|outline|min-).*"
            + "|.*-shadow|font-size|letter-spacing|background-(size|position)");
    private static final Pattern NUMBER_OR_BRACKET =
            Statement.inCode("[()]|(?<![\\w#@.+-])([-+]?+(?:\\d*+\\.)?\\d++)(?![\\w.%])");
    private static final Pattern NUMBERED_COLOR = Statement.inCode("@(?=\\d)");
    private static final Pattern LOOSE_BRACKET_OR_POINT = Statement.inCode(
            "(?<=rgb|rgba|alpha|shade|mix|lighter|darker|gradient|image|bezier|steps)\\s++(?=\\()|(?<=\\d)\\.(?!\\d)");

    private static final Set<String> OF_GTK_4 = Set.of(
            "-gtk-dpi",
            "-gtk-icon-filter",
            "-gtk-icon-palette",
            "-gtk-icon-shadow",
            "-gtk-icon-size",
            "-gtk-icon-source",
            "-gtk-icon-style",
            "-gtk-icon-transform",
            "-gtk-secondary-caret-color");
    private static final Map<String, String> ICON_EFFECTS =
            Map.of("dim", "opacity(0.5)", "highlight", "brightness(1.2)");

    private Declarations() {}

    /** Takes and returns a declaration without its semicolon. */
    static String convert(String declaration) throws Unsupported {
        Matcher parts = DECLARATION.matcher(declaration);
        if (!parts.matches()) {
            throw new Unsupported("a declaration is a name, a colon and a value");
        }
        if (Statement.bare(parts.group(3)).contains(":")) {
            throw new Unsupported("a semicolon is missing");
        }
        String name = parts.group(1);
        String value = Gradients.convert(value(parts.group(3)));
        return switch (name) {
            case "-gtk-icon-effect", "-gtk-image-effect" ->
                "-gtk-icon-filter" + parts.group(2) + ICON_EFFECTS.getOrDefault(value, "none");
            case "icon-shadow" -> "-gtk-icon-shadow" + parts.group(2) + withUnits(value);
            // GTK 3 also took the whole list in one string.
            case "font-feature-settings" -> name + parts.group(2) + value.replaceFirst("^'(\"[^';{}]*+)'$", "$1");
            default -> {
                if (isGone(name)) {
                    throw new Unsupported("GTK 4 has no such property");
                }
                yield name + parts.group(2) + (TAKES_LENGTHS.matcher(name).matches() ? withUnits(value) : value);
            }
        };
    }

    /** GTK 4 refuses {@code alpha (}, {@code 1.px}, and a colour's name that starts with a digit. */
    static String value(String value) {
        return Statement.replace(Statement.replace(value, LOOSE_BRACKET_OR_POINT, _ -> ""), NUMBERED_COLOR, _ -> "@_");
    }

    private static boolean isGone(String name) {
        return (name.startsWith("-") && !name.startsWith("--") && !OF_GTK_4.contains(name))
                || (name.startsWith("outline-") && name.endsWith("radius"))
                || name.equals("engine")
                || name.equals("gtk-key-bindings");
    }

    /** GTK 3 took a bare number for pixels. Those in brackets belong to colours. */
    private static String withUnits(String value) {
        AtomicInteger depth = new AtomicInteger();
        return Statement.replace(value, NUMBER_OR_BRACKET, match -> {
            if (match.group(2) == null) {
                depth.addAndGet(match.group().equals("(") ? 1 : -1);
                return match.group();
            }
            return match.group() + (depth.get() == 0 && Double.parseDouble(match.group()) != 0 ? "px" : "");
        });
    }
}
