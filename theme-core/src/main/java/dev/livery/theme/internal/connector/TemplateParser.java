package dev.livery.theme.internal.connector;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

/** Reads the notation of {@link StyleTemplate}. */
final class TemplateParser {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_EXPANDED = 4 << 20;

    private final Map<String, Expression> variables = new HashMap<>();
    private final Map<String, List<String>> mixins = new HashMap<>();
    private final Set<String> keys = new HashSet<>();
    private final List<StyleTemplate.Line> lines = new ArrayList<>();
    private int number;
    private int depth;
    private long expandedSize;

    TemplateParser(Map<String, ?> constants) {
        constants.forEach((name, value) -> variables.put(name, new Expression.Constant(value)));
    }

    StyleTemplate parse(String text) {
        ListIterator<String> source = Comments.strip(text).lines().toList().listIterator();
        while (source.hasNext()) {
            String line = source.next();
            number = source.nextIndex();
            try {
                read(line, source);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "line " + number + ": " + Text.excerpt(line.strip()) + ": " + e.getMessage(), e);
            }
        }
        return new StyleTemplate(lines, keys);
    }

    private void read(String line, Iterator<String> rest) {
        String bare = line.strip();
        if (bare.startsWith("@let ")) {
            variables.put(between(bare, ' ', '='), formula(between(bare, '=', ';')));
        } else if (bare.startsWith("@mixin ")) {
            List<String> body = new ArrayList<>();
            for (String inner = next(rest); !inner.stripTrailing().equals("}"); inner = next(rest)) {
                body.add(inner);
            }
            mixins.put(between(bare, ' ', '{'), body);
        } else if (bare.startsWith("@include ")) {
            include(bare.substring("@include ".length()));
        } else if (!bare.isEmpty()) {
            lines.add(holes(line));
        }
    }

    private void include(String call) {
        List<String> arguments = arguments(between(call, '(', ')'));
        List<String> body = mixins.get(call.substring(0, call.indexOf('(')).strip());
        if (body == null) {
            throw new IllegalArgumentException("no such mixin");
        }
        if (++depth > MAX_DEPTH) {
            throw new IllegalArgumentException("mixins may be nested at most " + MAX_DEPTH + " deep");
        }
        List<String> expanded = new ArrayList<>();
        for (String line : body) {
            for (int i = 0; i < arguments.size(); i++) {
                String place = "$" + (i + 1);
                for (int at = line.indexOf(place); at >= 0; at = line.indexOf(place, at + 1)) {
                    spend(arguments.get(i).length());
                }
                line = line.replace(place, arguments.get(i));
            }
            spend(line.length() + arguments.size());
            expanded.add(line);
        }
        for (Iterator<String> source = expanded.iterator(); source.hasNext(); ) {
            read(source.next(), source);
        }
        depth--;
    }

    private void spend(int characters) {
        expandedSize += characters;
        if (expandedSize > MAX_EXPANDED) {
            throw new IllegalArgumentException("mixins may expand to at most 4 MB");
        }
    }

    private static List<String> arguments(String list) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= list.length(); i++) {
            char c = i < list.length() ? list.charAt(i) : ',';
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                depth--;
            } else if (c == ',' && depth == 0) {
                String argument = list.substring(start, i).strip();
                // A sum must stay one operand wherever it lands.
                arguments.add(argument.contains(" ") ? "(" + argument + ")" : argument);
                start = i + 1;
            }
        }
        return arguments;
    }

    private StyleTemplate.Line holes(String line) {
        List<String> texts = new ArrayList<>();
        List<Expression> holes = new ArrayList<>();
        int done = 0;
        for (int open = line.indexOf("${"); open >= 0; open = line.indexOf("${", done)) {
            int close = line.indexOf('}', open);
            if (close < 0) {
                throw new IllegalArgumentException("a hole is not closed");
            }
            texts.add(line.substring(done, open));
            holes.add(formula(line.substring(open + 2, close)));
            done = close + 1;
        }
        texts.add(line.substring(done));
        return new StyleTemplate.Line(number, texts, holes);
    }

    private Expression formula(String text) {
        return ExpressionParser.parse(text, variables, keys);
    }

    private static String between(String text, char first, char last) {
        int start = text.indexOf(first);
        int end = text.lastIndexOf(last);
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("expected '" + first + "' and then '" + last + "'");
        }
        return text.substring(start + 1, end).strip();
    }

    private static String next(Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new IllegalArgumentException("this is never closed");
        }
        return rest.next();
    }
}
