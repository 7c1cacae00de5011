package dev.livery.icons.internal.raster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The part of CSS that icons use: rules whose selectors name a type, classes and an id. */
final class Css {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z-]*+");
    private static final Pattern PART = Pattern.compile("\\*|[.#]?[\\w-]++");

    /** A rule with one selector, split into parts such as {@code path}, {@code .error} and {@code #id}. */
    record Rule(List<String> selector, List<Declaration> declarations) {
        int specificity() {
            return selector.stream()
                    .mapToInt(part -> part.startsWith("#") ? 1 << 20 : part.startsWith(".") ? 1 << 10 : 1)
                    .sum();
        }
    }

    record Declaration(String name, String value, boolean important) {}

    private Css() {}

    /** Returns a sheet's rules, the weakest first. At-rules and other kinds of selector are skipped. */
    static List<Rule> rules(String sheet) {
        String css = withoutComments(sheet);
        List<Rule> rules = new ArrayList<>();
        String selectors = "";
        int start = 0;
        int depth = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == '{' && depth++ == 0) {
                selectors = css.substring(start, i);
                start = i + 1;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                addRules(rules, selectors, css.substring(start, i));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                start = i + 1;
            }
        }
        if (depth > 0) {
            addRules(rules, selectors, css.substring(start));
        }
        rules.sort(Comparator.comparingInt(Rule::specificity));
        return rules;
    }

    private static void addRules(List<Rule> rules, String selectors, String block) {
        if (selectors.strip().startsWith("@")) {
            return;
        }
        List<Declaration> declarations = declarations(block);
        for (String written : selectors.split(",", -1)) {
            String selector = written.strip();
            List<String> parts =
                    PART.matcher(selector).results().map(part -> part.group()).toList();
            if (!parts.isEmpty() && String.join("", parts).equals(selector)) {
                rules.add(new Rule(
                        parts.stream()
                                .filter(part -> !part.equals("*"))
                                .distinct()
                                .toList(),
                        declarations));
            }
            if (rules.size() > Limits.SELECTORS) {
                throw new ArtworkException("the SVG has more than " + Limits.SELECTORS + " style selectors");
            }
        }
    }

    static List<Declaration> declarations(String block) {
        List<Declaration> declarations = new ArrayList<>();
        for (String declaration : withoutComments(block).split(";", -1)) {
            int colon = declaration.indexOf(':');
            int bang = declaration.indexOf('!', colon + 1);
            String name = declaration.substring(0, Math.max(colon, 0)).strip().toLowerCase(Locale.ROOT);
            String value = declaration
                    .substring(colon + 1, bang < 0 ? declaration.length() : bang)
                    .strip();
            if (NAME.matcher(name).matches() && !value.isEmpty()) {
                declarations.add(new Declaration(name, value, bang >= 0));
            }
        }
        return declarations;
    }

    private static String withoutComments(String css) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int start = css.indexOf("/*"); start >= 0; start = css.indexOf("/*", from)) {
            kept.append(css, from, start);
            int end = css.indexOf("*/", start + 2);
            from = end < 0 ? css.length() : end + 2;
        }
        return kept.append(css, from, css.length()).toString();
    }
}
