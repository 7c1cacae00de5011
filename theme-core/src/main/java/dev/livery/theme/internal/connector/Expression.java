package dev.livery.theme.internal.connector;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A formula in a template. Its value is a number, flag, colour, text or {@link Word}, or null for none. */
sealed interface Expression {

    @Nullable
    Object evaluate(ResolvedTheme theme, Dialect dialect);

    /** A keyword, which is written without quotes. It never comes from a user's text. */
    record Word(String text) {
        // A record's own equals is linked at its first call, which takes a start 10 ms.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Word word && text.equals(word.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    record Constant(Object value) implements Expression {
        @Override
        public Object evaluate(ResolvedTheme theme, Dialect dialect) {
            return value;
        }
    }

    record Key(ThemeKey<?> key) implements Expression {
        @Override
        public @Nullable Object evaluate(ResolvedTheme theme, Dialect dialect) {
            Object value = theme.find(key).orElse(null);
            if (value instanceof Enum<?> constant) {
                return new Word(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
            return value == null ? null : dialect.adapt(key.path(), value);
        }
    }

    record Derived(DerivedColor color) implements Expression {
        @Override
        public Object evaluate(ResolvedTheme theme, Dialect dialect) {
            return color.of(theme);
        }
    }

    record ReduceMotion() implements Expression {
        @Override
        public Object evaluate(ResolvedTheme theme, Dialect dialect) {
            return theme.accessibility().reduceMotion();
        }
    }

    /** An operator or a function. It has no value when its first argument has none. */
    record Call(String name, List<Expression> arguments) implements Expression {
        @Override
        public @Nullable Object evaluate(ResolvedTheme theme, Dialect dialect) {
            Object first = argument(0, theme, dialect);
            if (first == null) {
                return null;
            }
            if (name.equals("if")) {
                return argument(isTrue(first) ? 1 : 2, theme, dialect);
            }
            Object second = argument(1, theme, dialect);
            return switch (name) {
                case "not" -> !isTrue(first);
                case "same" -> first.equals(second);
                case "unless_same" -> first.equals(second) ? null : first;
                case "alpha" -> color(first).withAlpha(color(first).alpha() / 255.0 * number(second));
                case "shows" -> color(first).alpha() > 0;
                case "over" -> color(first).over(color(second));
                case "+" -> number(first) + number(second);
                case "-" -> number(first) - number(second);
                case "*" -> number(first) * number(second);
                case "/" -> number(first) / number(second);
                case "min" -> Math.min(number(first), number(second));
                case "max" -> Math.max(number(first), number(second));
                case "round" -> Math.floor(number(first) + 0.5);
                case "ceil" -> Math.ceil(number(first));
                case "sin" -> Math.sin(Math.toRadians(number(first)));
                case "cos" -> Math.cos(Math.toRadians(number(first)));
                default -> throw new IllegalArgumentException("no function is called " + name);
            };
        }

        private @Nullable Object argument(int index, ResolvedTheme theme, Dialect dialect) {
            return index < arguments.size() ? arguments.get(index).evaluate(theme, dialect) : null;
        }

        private Rgba color(@Nullable Object value) {
            if (value instanceof Rgba color) {
                return color;
            }
            throw new IllegalArgumentException(name + " needs a colour, not " + value);
        }

        private double number(@Nullable Object value) {
            if (value instanceof Number number) {
                return number.doubleValue();
            }
            throw new IllegalArgumentException(name + " needs a number, not " + value);
        }

        private boolean isTrue(Object value) {
            return value instanceof Boolean flag ? flag : number(value) != 0;
        }
    }
}
