package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The placeholders of one of Waybar's modules, and what each is called here. */
final class Formats {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|\\{([^{}:]*+)(?::([^{}]*+))?}");
    /** Waybar reads only the alignment of these, and pads them to their longest. */
    private static final Pattern QUANTITY = Pattern.compile("bandwidth\\w+|disk\\.(used|free|total)");
    /** The specs that the ready modules read. */
    private static final Pattern SPEC = Pattern.compile("(?s)(.[<>^]|[<>^=])?[-+ ]?\\d*+(\\.\\d++)?L?[dfgsxX]?");

    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> approximations = new HashMap<>();
    private String module = "";
    private boolean takesSpecs = true;
    private boolean takesAnySpec;

    /**
     * Takes names with spaces between. {@code a=b} is called {@code b} here, and {@code a~b} only comes close to it. A
     * name that ends in {@code #} takes a number.
     */
    Formats(String known) {
        for (String word : known.split(" ", -1)) {
            String[] sides = word.split("[=~]", 2);
            names.put(sides[0], sides[sides.length - 1]);
            if (word.contains("~")) {
                approximations.put(sides[0], sides[1]);
            }
        }
    }

    Formats ofDisk() {
        module = "disk.";
        return this;
    }

    /** A clock's specs are those of strftime. */
    Formats ofClock() {
        takesAnySpec = true;
        return this;
    }

    /** A widget's placeholders have no width or precision. */
    Formats ofWidget() {
        takesSpecs = false;
        return this;
    }

    /** Reads an option that is a format, or returns null. */
    @Nullable
    String read(Options options, String key) {
        String format = options.text(key);
        return format == null ? null : translate(options, key, format);
    }

    String read(Options options, String key, String usual) {
        return Objects.requireNonNullElse(read(options, key), usual);
    }

    /** Takes out, and reports, the placeholders that have no like here. */
    String translate(Options options, String key, String format) {
        return PLACEHOLDER
                .matcher(format)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? found.group()
                                : placeholder(options, key, found.group(1), found.group(2))));
    }

    private String placeholder(Options options, String key, String name, @Nullable String spec) {
        String what = "{" + name + (spec == null ? "" : ":" + spec) + "} in " + Text.quote(key);
        String own = names.get(name);
        boolean first = takesSpecs && (name.isEmpty() || name.equals("0"));
        if (own == null && (first || names.containsKey(name.replaceFirst("(?<!\\d)\\d++$", "#")))) {
            own = name;
        }
        if (own == null) {
            options.leaveOut(key, what, "there is no such placeholder here");
            return "";
        }
        if (approximations.containsKey(name)) {
            options.leaveOut(key, what, "{" + own + "} stands in for it");
        }
        if (spec != null && !takesSpecs) {
            options.leaveOut(key, what, "{" + own + "} takes no width here");
            return "{" + own + "}";
        }
        String layout = spec;
        if (spec != null
                && (QUANTITY.matcher(name).matches()
                        || QUANTITY.matcher(module + name).matches())) {
            layout = spec.matches("[<>=].*") ? spec.substring(0, 1) : null;
        } else if (spec != null && !takesAnySpec) {
            String usual = spec.replaceFirst("F$", "f");
            layout = SPEC.matcher(usual).matches() ? usual : null;
            if (layout == null) {
                options.leaveOut(key, what, "there is no such spec here, so the value is shown plainly");
            }
        }
        return "{" + own + (layout == null ? "" : ":" + layout) + "}";
    }
}
