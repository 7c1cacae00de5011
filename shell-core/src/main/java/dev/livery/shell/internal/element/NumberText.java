package dev.livery.shell.internal.element;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes and reads numbers as a locale does. Text that could mean two numbers is refused. */
final class NumberText {
    /** A double holds this many digits exactly. */
    private static final int MAX_DIGITS = 15;

    private static final int MAX_LENGTH = 64;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern BEGUN = Pattern.compile("[-+]?\\.?");

    /** What a text says: a value, or else a problem, or neither if it is only the start of a number. */
    record Reading(double value, String problem) {}

    private final DecimalFormat format;
    private final int decimals;

    NumberText(Locale locale, int decimals) {
        this.decimals = decimals;
        format = new DecimalFormat("0", DecimalFormatSymbols.getInstance(locale));
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
    }

    String write(double value) {
        return Double.isFinite(value)
                ? format.format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
                : "";
    }

    Reading read(String text) {
        String plain = text.length() > MAX_LENGTH ? "?" : normalize(text.strip());
        if (BEGUN.matcher(plain).matches()) {
            return new Reading(Double.NaN, "");
        }
        if (!PLAIN.matcher(plain).matches() && !isClearlyGrouped(plain)) {
            return new Reading(
                    Double.NaN, decimals == 0 ? "Enter a whole number" : "Enter a number like " + write(12.5));
        }
        BigDecimal number = new BigDecimal(plain.replace(",", "")).stripTrailingZeros();
        // Where a point is not the locale's, "1.000" may be meant as a thousand; so zeros count as decimals too.
        int typedDecimals = plain.contains(".") ? plain.length() - plain.indexOf('.') - 1 : 0;
        if (typedDecimals > decimals) {
            return new Reading(
                    Double.NaN,
                    decimals == 0
                            ? "Enter a whole number"
                            : "Use at most " + decimals + (decimals == 1 ? " decimal" : " decimals"));
        }
        if (number.precision() - Math.min(0, number.scale()) > MAX_DIGITS) {
            return new Reading(Double.NaN, "Use at most " + MAX_DIGITS + " digits");
        }
        return new Reading(number.doubleValue(), "");
    }

    /** Where decimals are allowed, one separator alone may be another locale's decimal separator. */
    private boolean isClearlyGrouped(String plain) {
        char separator = format.getDecimalFormatSymbols().getGroupingSeparator();
        return GROUPED.matcher(plain).matches()
                && (decimals == 0
                        || (separator != ',' && separator != '.')
                        || plain.contains(".")
                        || plain.indexOf(',') != plain.lastIndexOf(','));
    }

    /** Returns the text with ASCII digits, a point for decimals and commas for groups. */
    private String normalize(String text) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        char group = symbols.getGroupingSeparator();
        StringBuilder plain = new StringBuilder();
        text.codePoints().filter(c -> Character.getType(c) != Character.FORMAT).forEach(c -> {
            if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (c == symbols.getDecimalSeparator()) {
                plain.append('.');
            } else if (c == group
                    || (Character.isSpaceChar(c) && Character.isSpaceChar(group))
                    || (c == '\'' && group == '\u2019')) {
                plain.append(',');
            } else if (c == '-' || c == '\u2212') {
                plain.append('-');
            } else {
                plain.append(c == '+' ? '+' : '?');
            }
        });
        return plain.toString();
    }
}
