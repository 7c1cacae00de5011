package dev.livery.theme.linux.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list of selectors and their block, which is parsed only if a widget matches. */
final class Rule {
    final Sheet sheet;
    private final List<Selector> selectors;
    private final int start;
    private final int line;
    private @Nullable Map<String, Declaration> properties;

    Rule(List<Selector> selectors, Sheet sheet, int start, int line) {
        this.selectors = new ArrayList<>(selectors);
        this.sheet = sheet;
        this.start = start;
        this.line = line;
    }

    /** Returns the specificity of the best selector that matches, or -1. */
    int specificityFor(Widget widget) {
        int best = -1;
        for (int i = 0; i < selectors.size(); i++) {
            Selector selector = selectors.get(i);
            if (selector.specificity > best && selector.matches(widget)) {
                best = selector.specificity;
            }
        }
        return best;
    }

    /** Returns the last declaration that sets a property, which may be a shorthand. */
    @Nullable
    Declaration get(String property) {
        if (properties == null) {
            properties = parse();
        }
        return properties.get(property);
    }

    private Map<String, Declaration> parse() {
        Map<String, Declaration> found = new HashMap<>();
        Scanner in = new Scanner(sheet.bytes(), start, line);
        int stops = Scanner.SEMICOLON | Scanner.OPEN | Scanner.CLOSE;
        for (int next = in.skipBlanks(); next != Scanner.END && next != '}'; next = in.skipBlanks()) {
            int firstLine = in.line;
            String name = in.name();
            name = name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT);
            String[] targets = targets(name);
            if (targets.length > 0 && in.skipBlanks() == ':') {
                in.at++;
                String value = in.textTo(stops);
                for (String target : targets) {
                    found.put(target, new Declaration(name, value, sheet, firstLine, found.get(target)));
                }
            }
            next = in.skipTo(stops);
            if (next == '{') {
                in.skipBlock();
            } else if (next == ';') {
                in.at++;
            }
        }
        return found;
    }

    private static String[] targets(String name) {
        return switch (name) {
            case "color", "background-color", "background-image" -> new String[] {name};
            case "background" -> new String[] {"background-color", "background-image"};
            case "border" -> new String[] {"border-color", "border-width", "border-style"};
            case "padding" -> new String[] {"padding-top", "padding-bottom", "padding-left"};
            case "min-height", "padding-top", "padding-bottom", "padding-left" -> new String[] {name};
            case "border-width", "border-style", "border-radius" -> new String[] {name};
            case "border-color", "border-left", "border-left-color" -> new String[] {"border-color"};
            default -> name.startsWith("--") ? new String[] {name} : new String[0];
        };
    }
}
