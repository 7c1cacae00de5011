package dev.livery.bar.internal.format;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as signals spell them. */
public final class Numbers {
    private Numbers() {}

    /** Returns the finite decimal number that the text is, apart from spaces round it, or NaN. */
    public static double parse(String text) {
        String bare = text.strip();
        for (int i = 0; i < bare.length(); i++) {
            // Java would also read "5d", "1f" and hexadecimal.
            if ("0123456789+-.eE".indexOf(bare.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            double number = bare.isEmpty() ? Double.NaN : Double.parseDouble(bare);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException _) {
            return Double.NaN;
        }
    }

    /** Spells a number with exactly this many decimals. */
    public static String fixed(double number, int decimals) {
        return rounded(number, decimals).toPlainString();
    }

    /** Spells a number with at most this many decimals. */
    public static String trimmed(double number, int decimals) {
        return rounded(number, decimals).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal rounded(double number, int decimals) {
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_UP);
    }
}
