package dev.livery.theme.internal.connector;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one {@link Expression}. */
final class ExpressionParser {
    private static final String DERIVED = "derived.";
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_TERMS = 500;

    private final String text;
    private final Map<String, Expression> variables;
    private final Set<String> keysSeen;
    private int position;

    private ExpressionParser(String text, Map<String, Expression> variables, Set<String> keysSeen) {
        this.text = text;
        this.variables = variables;
        this.keysSeen = keysSeen;
    }

    /** Parses a formula, and adds the theme keys that it names to {@code keysSeen}. */
    static Expression parse(String text, Map<String, Expression> variables, Set<String> keysSeen) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a formula may have at most " + MAX_LENGTH + " characters");
        }
        ExpressionParser parser = new ExpressionParser(text, variables, keysSeen);
        Expression expression = parser.sum();
        if (parser.peek() != 0) {
            throw parser.unexpected();
        }
        if (terms(expression) > MAX_TERMS) {
            throw new IllegalArgumentException(
                    "a formula may have at most " + MAX_TERMS + " terms, with those of its variables");
        }
        return expression;
    }

    private static int terms(Expression expression) {
        int terms = 1;
        if (expression instanceof Expression.Call call) {
            for (Expression argument : call.arguments()) {
                terms += terms(argument);
            }
        }
        return terms;
    }

    private Expression sum() {
        Expression left = product();
        while (peek() == '+' || peek() == '-') {
            left = new Expression.Call(next(), List.of(left, product()));
        }
        return left;
    }

    private Expression product() {
        Expression left = operand();
        while (peek() == '*' || peek() == '/') {
            left = new Expression.Call(next(), List.of(left, operand()));
        }
        return left;
    }

    private Expression operand() {
        if (accept('-')) {
            return new Expression.Call("-", List.of(new Expression.Constant(0.0), operand()));
        }
        if (accept('(')) {
            return closedBy(')', sum());
        }
        if (accept('\'')) {
            return closedBy('\'', new Expression.Constant(new Expression.Word(name().replace('_', '-'))));
        }
        if (accept('#')) {
            return new Expression.Constant(Rgba.parse("#" + name()));
        }
        String name = name();
        if (Character.isDigit(name.charAt(0))) {
            return new Expression.Constant(Double.parseDouble(name));
        }
        if (!accept('(')) {
            return named(name);
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(','));
        return closedBy(')', new Expression.Call(name, arguments));
    }

    private Expression named(String name) {
        Expression variable = variables.get(name);
        if (variable != null) {
            return variable;
        }
        if (name.equals("transparent")) {
            return new Expression.Constant(new Rgba(0, 0, 0, 0));
        }
        if (name.equals("accessibility.reduce_motion")) {
            return new Expression.ReduceMotion();
        }
        if (name.startsWith(DERIVED)) {
            for (DerivedColor color : DerivedColor.values()) {
                if (name.equalsIgnoreCase(DERIVED + color.name())) {
                    return new Expression.Derived(color);
                }
            }
        }
        ThemeKey<?> key = ThemeKey.find(name).orElse(null);
        if (key == null) {
            throw new IllegalArgumentException("no key or variable is called " + name);
        }
        keysSeen.add(name);
        return new Expression.Key(key);
    }

    private String name() {
        peek();
        int start = position;
        while (position < text.length() && isNamePart(text.charAt(position))) {
            position++;
        }
        if (position == start) {
            throw unexpected();
        }
        return text.substring(start, position);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    private Expression closedBy(char closer, Expression inside) {
        if (!accept(closer)) {
            throw unexpected();
        }
        return inside;
    }

    private boolean accept(char expected) {
        boolean found = peek() == expected;
        if (found) {
            position++;
        }
        return found;
    }

    private String next() {
        return String.valueOf(text.charAt(position++));
    }

    /** Skips spaces and returns the next character, or 0 at the end. */
    private char peek() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException("cannot read the formula " + text + " at column " + (position + 1));
    }
}
