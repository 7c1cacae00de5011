package dev.livery.bar.internal.config;

import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.format.Template;
import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** A label's rules, which rewrite and style the pieces of its text. */
public final class Rules {
    /** A rule's style keys, and Pango's names for them. */
    public static final Map<String, String> ATTRIBUTES = Map.of(
            "color", "foreground",
            "background", "background",
            "weight", "weight",
            "style", "style",
            "underline", "underline",
            "font", "font_desc",
            "size", "size",
            "rise", "rise",
            "alpha", "alpha",
            "strikethrough", "strikethrough");

    /** A piece as it is shown: its Pango markup and its style classes. */
    public record Segment(String markup, List<String> classes) {}

    private final List<Fields> rules;
    private final List<Map<String, String>> styles = new ArrayList<>();

    /** Leaves out the style keys for which {@code usable} refuses the attribute and the value. */
    public Rules(List<Fields> rules, BiPredicate<String, String> usable, Consumer<String> warnings) {
        this.rules = rules;
        for (Fields rule : rules) {
            Map<String, String> style = new TreeMap<>();
            ATTRIBUTES.forEach((key, attribute) -> {
                String value = rule.text(key, "").strip();
                if (!value.isEmpty() && usable.test(attribute, value)) {
                    style.put(attribute, value);
                } else if (!value.isEmpty()) {
                    warnings.accept(rule.where(key) + ": Pango does not take " + Text.excerpt(value) + " as the " + key
                            + " of rule " + (styles.size() + 1));
                }
            });
            styles.add(style);
        }
    }

    /** Returns whether the pieces need widgets of their own. */
    public boolean hasClasses() {
        return rules.stream().anyMatch(rule -> rule.has("class"));
    }

    public List<Segment> apply(List<Template.Piece> pieces) {
        List<Segment> segments = new ArrayList<>();
        for (Template.Piece piece : pieces) {
            Map<String, String> style = new TreeMap<>();
            String format = "{value}";
            List<String> classes = List.of();
            for (int i = 0; i < rules.size(); i++) {
                Fields rule = rules.get(i);
                if (applies(rule, piece)) {
                    style.putAll(styles.get(i));
                    format = rule.text("format", format);
                    classes = rule.has("class") ? rule.list("class") : classes;
                }
            }
            String text = format.replace("{value}", piece.text());
            if (!text.isEmpty()) {
                segments.add(new Segment(span(style, Markup.escape(text)), classes));
            }
        }
        return segments;
    }

    public static String span(Map<String, String> style, String markup) {
        if (style.isEmpty()) {
            return markup;
        }
        StringBuilder span = new StringBuilder("<span");
        style.forEach((attribute, value) -> span.append(" " + attribute + "=\"" + Markup.escape(value) + "\""));
        return span + ">" + markup + "</span>";
    }

    private static boolean applies(Fields rule, Template.Piece piece) {
        String token = piece.token();
        if (rule.text("target", "any").equals(token == null ? "value" : "literal")
                || (rule.has("token") && (token == null || !Glob.matches(rule.text("token", ""), token)))
                || !Glob.matches(rule.text("match", "*"), piece.text())) {
            return false;
        }
        if (!rule.has("min") && !rule.has("max")) {
            return true;
        }
        double number = Numbers.parse(piece.text());
        return number >= rule.number("min", -Double.MAX_VALUE) && number <= rule.number("max", Double.MAX_VALUE);
    }
}
