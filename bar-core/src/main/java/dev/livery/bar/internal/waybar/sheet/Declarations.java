package dev.livery.bar.internal.waybar.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Respells the properties and values that GTK 3 accepted and GTK 4 does not. */
final class Declarations {
    private static final Pattern DECLARATION = Pattern.compile("(?s)([\\w-]++)(\\s*+:\\s*+)(.++)");
    private static final Pattern TAKES_LENGTHS = Pattern.compile("(margin|padding|border(?!-image)|outline|min-).*"
            + "|.*-shadow|font-size|letter-spacing|background-(size|position)");
    private static final Pattern NUMBER_OR_BRACKET =
            Statement.inCode("[()]|(?<![\\w#@.+-])([-+]?+(?:\\d*+\\.)?\\d++)(?![\\w.%])");
    private static final Pattern NUMBERED_COLOR = Statement.inCode("@(?=\\d)");
    private static final Pattern PANGO_FONT = Pattern.compile("([^/]*?)(?:^|\\s)(\\d++(?:\\.\\d++)?)(px)?");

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
    private static final Map<String, String> ICON_EFFECTS = Map.of("dim", "opacity(0.5)", "highlight", "brightness(1.2)");
    private static final Map<String, String> FONT_WORDS = Map.of(
            "italic", "font-style: italic",
            "oblique", "font-style: oblique",
            "thin", "font-weight: 100",
            "light", "font-weight: 300",
            "regular", "font-weight: normal",
            "medium", "font-weight: 500",
            "semibold", "font-weight: 600",
            "semi-bold", "font-weight: 600",
            "bold", "font-weight: bold",
            "heavy", "font-weight: 900");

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
        String value = Gradients.convert(withColorNames(parts.group(3)));
        return switch (name) {
            case "-gtk-icon-effect", "-gtk-image-effect" ->
                "-gtk-icon-filter" + parts.group(2) + ICON_EFFECTS.getOrDefault(value, "none");
            case "icon-shadow" -> "-gtk-icon-shadow" + parts.group(2) + withUnits(value);
            case "font" -> font(declaration, value);
            case "font-family" -> name + parts.group(2) + families(value);
            default -> {
                if (isGone(name)) {
                    throw new Unsupported("GTK 4 has no such property");
                }
                yield name + parts.group(2) + (TAKES_LENGTHS.matcher(name).matches() ? withUnits(value) : value);
            }
        };
    }

    /** In GTK 4 a colour's name cannot start with a digit. */
    static String withColorNames(String value) {
        return Statement.replace(value, NUMBERED_COLOR, _ -> "@_");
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

    /** Quotes names such as Font Awesome 6 Free, in which a word starts with a digit. */
    private static String families(String value) {
        return Arrays.stream(value.split(",", -1))
                .map(family -> family.matches("[\\w\\s-]++") && Pattern.compile("(^|\\s)\\d").matcher(family).find()
                        ? family.replace(family.strip(), '"' + family.strip().replaceAll("\\s+", " ") + '"')
                        : family)
                .collect(Collectors.joining(","));
    }

    /** GTK 3 also read Pango's form, which ends with the size: Sans Bold 11. */
    private static String font(String declaration, String value) {
        Matcher pango = PANGO_FONT.matcher(value);
        if (!pango.matches()) {
            return declaration;
        }
        List<String> words = new ArrayList<>(
                List.of(pango.group(1).replaceAll("[\"'\\\\]", "").strip().split("\\s+", -1)));
        List<String> parts = new ArrayList<>(List.of("font-size: " + pango.group(2) + (pango.group(3) == null ? "pt" : "px")));
        while (!words.isEmpty() && FONT_WORDS.containsKey(words.getLast().toLowerCase(Locale.ROOT))) {
            parts.add(FONT_WORDS.get(words.removeLast().toLowerCase(Locale.ROOT)));
        }
        String families = Arrays.stream(String.join(" ", words).split(",", -1))
                .filter(family -> !family.isBlank())
                .map(family -> '"' + family.strip() + '"')
                .collect(Collectors.joining(", "));
        if (!families.isEmpty()) {
            parts.addFirst("font-family: " + families);
        }
        return String.join("; ", parts);
    }
}
