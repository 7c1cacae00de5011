package dev.livery.shell.view;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's value, prepared once so that the many comparisons of a sort are quick. */
record SortKey(int index, Kind kind, double number, Object value) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    /** Beyond this, neighbouring whole numbers are the same double. */
    private static final double MAX_EXACT = 0x1p53;

    enum Kind {
        NUMBER,
        COMPARABLE,
        TEXT,
        EMPTY
    }

    static SortKey of(int index, @Nullable Object value) {
        if (value instanceof Number number) {
            return new SortKey(index, Kind.NUMBER, number.doubleValue(), number);
        }
        if (value instanceof Comparable<?> && !(value instanceof CharSequence)) {
            return new SortKey(index, Kind.COMPARABLE, 0, value);
        }
        String text = value == null ? "" : value.toString().strip();
        if (text.isEmpty()) {
            return new SortKey(index, Kind.EMPTY, 0, "");
        }
        if (text.charAt(0) <= '9' && NUMBER.matcher(text).matches()) {
            return new SortKey(index, Kind.NUMBER, Double.parseDouble(text), text);
        }
        String plain = Normalizer.isNormalized(text, Normalizer.Form.NFD)
                ? text
                : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("");
        return new SortKey(index, Kind.TEXT, 0, plain.toLowerCase(Locale.ROOT));
    }

    static int compare(SortKey one, SortKey other, boolean descending) {
        boolean turned = descending && one.kind != Kind.EMPTY && other.kind != Kind.EMPTY;
        return turned ? ascending(other, one) : ascending(one, other);
    }

    private static int ascending(SortKey one, SortKey other) {
        if (one.kind != other.kind) {
            return one.kind.compareTo(other.kind);
        }
        return switch (one.kind) {
            case NUMBER ->
                one.number == other.number && Math.abs(one.number) >= MAX_EXACT && Double.isFinite(one.number)
                        ? new BigDecimal(one.value.toString()).compareTo(new BigDecimal(other.value.toString()))
                        : Double.compare(one.number, other.number);
            case TEXT -> ((String) one.value).compareTo((String) other.value);
            case COMPARABLE -> natural(one.value, other.value);
            case EMPTY -> 0;
        };
    }

    @SuppressWarnings("unchecked") // The two are of one class.
    private static int natural(Object one, Object other) {
        int byClass = className(one).compareTo(className(other));
        return byClass != 0 ? byClass : ((Comparable<Object>) one).compareTo(other);
    }

    private static String className(Object value) {
        return (value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass()).getName();
    }
}
