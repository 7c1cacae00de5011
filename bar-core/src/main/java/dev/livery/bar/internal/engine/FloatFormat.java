package dev.livery.bar.internal.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** C's {@code %f}, {@code %e} and {@code %g}. Java's formatter rounds twice, and its {@code %g} is another. */
final class FloatFormat {
    private FloatFormat() {}

    /** Spells a finite number without its sign. {@code keepsZeros} is the flag {@code #} of {@code %g}. */
    static String format(double number, char conversion, int precision, boolean keepsZeros) {
        BigDecimal exact = new BigDecimal(Math.abs(number));
        if (conversion == 'f') {
            return fixed(exact, precision);
        }
        int digits = conversion == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        boolean plain = conversion == 'g' && exponent >= -4 && exponent < digits;
        String text =
                plain ? fixed(rounded, digits - 1 - exponent) : fixed(rounded.movePointLeft(exponent), digits - 1);
        if (conversion == 'g' && !keepsZeros) {
            text = new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return plain
                ? text
                : text + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private static String fixed(BigDecimal number, int decimals) {
        return number.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
}
