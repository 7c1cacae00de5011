package dev.livery.theme.internal.connector;

import dev.livery.theme.ResolvedTheme;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A style sheet with holes for a theme's values. It is parsed once and filled for each theme.
 *
 * <ul>
 *   <li><code>${formula}</code> is a hole. A line is left out when one of its holes has no value.
 *   <li>A formula has theme keys, {@code derived.NAME} for a {@link DerivedColor}, {@code accessibility.reduce_motion},
 *       numbers, {@code #rrggbb}, {@code transparent}, {@code 'keyword'}, the four operators, and the functions
 *       {@code if(test, then[, else])}, {@code not}, {@code same},
 *       {@code unless_same(value, other)}, {@code alpha(colour, factor)},
 *       {@code over(colour, background)}, {@code shows(colour)} for one that is not clear,
 *       {@code min}, {@code max}, {@code round}, {@code ceil}, and {@code sin} and {@code cos} of degrees.
 *   <li>The line {@code @let name = formula;} names a formula.
 *   <li>The line <code>&#64;mixin name {</code> starts a block that ends at a brace in the first column. The line
 *       {@code @include name(a, b);} inserts it, with {@code $1} and {@code $2} replaced by the arguments.
 *   <li>Comments are dropped.
 * </ul>
 *
 * <p>A theme's text reaches the result only through {@link Dialect#quote}, and is never read as part of the template.
 */
public final class StyleTemplate {
    /** Fixed texts, with a hole between each two. */
    record Line(int number, List<String> texts, List<Expression> holes) {}

    private final List<Line> lines;
    private final Set<String> keys;

    StyleTemplate(List<Line> lines, Set<String> keys) {
        this.lines = List.copyOf(lines);
        this.keys = Set.copyOf(keys);
    }

    /**
     * Parses a template.
     *
     * @throws IllegalArgumentException numbering and quoting the line that is wrong
     */
    public static StyleTemplate parse(String text) {
        return parse(text, Map.of());
    }

    /** Parses a template whose formulas may also name these numbers, colours and texts. */
    public static StyleTemplate parse(String text, Map<String, ?> constants) {
        return new TemplateParser(constants).parse(text);
    }

    /** Returns the paths of the theme keys that the template names. */
    public Set<String> keys() {
        return keys;
    }

    /**
     * Returns the style sheet for a theme. Lengths, the template's own too, are multiplied by the theme's zoom.
     *
     * @throws IllegalArgumentException with the line's number, if a formula is given a value of the wrong type
     */
    public String fill(ResolvedTheme theme, Dialect dialect) {
        if (theme.zoom() != 1) {
            return dialect.zoom(fill(ScreenFit.unzoomed(theme), dialect), theme.zoom());
        }
        StringBuilder out = new StringBuilder();
        for (Line line : lines) {
            int start = out.length();
            try {
                if (!append(out, line, theme, dialect)) {
                    out.setLength(start);
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + line.number() + ": " + e.getMessage(), e);
            }
        }
        return out.toString();
    }

    private static boolean append(StringBuilder out, Line line, ResolvedTheme theme, Dialect dialect) {
        for (int i = 0; i < line.holes().size(); i++) {
            Object value = line.holes().get(i).evaluate(theme, dialect);
            if (value == null) {
                return false;
            }
            out.append(line.texts().get(i)).append(literal(value, dialect));
        }
        out.append(line.texts().get(line.texts().size() - 1)).append('\n');
        return true;
    }

    private static String literal(Object value, Dialect dialect) {
        if (value instanceof String text) {
            return dialect.quote(text);
        }
        if (value instanceof Number number) {
            return decimal(number.doubleValue());
        }
        return value instanceof Expression.Word word ? word.text() : value.toString();
    }

    /** At most three decimals, with no exponent and in no locale. */
    private static String decimal(double value) {
        long thousandths = Math.round(Math.abs(value) * 1000);
        String whole = (value < 0 && thousandths != 0 ? "-" : "") + thousandths / 1000;
        String fraction = Long.toString(1000 + thousandths % 1000);
        int end = fraction.length();
        while (fraction.charAt(end - 1) == '0') {
            end--;
        }
        return end == 1 ? whole : whole + "." + fraction.substring(1, end);
    }
}
