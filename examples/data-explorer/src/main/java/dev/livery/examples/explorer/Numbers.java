package dev.livery.examples.explorer;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
enum Numbers {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern GROUPING = Pattern.compile("[,' \\u00a0\\u202f]");

    private final char mark;
    private final Pattern form;

    Numbers(char mark, char grouping) {
        this.mark = mark;
        String whole = "[1-9]\\d{0,2}([" + grouping + "' \\u00a0\\u202f]\\d{3}){1,9}|\\d*+";
        form = Pattern.compile("[+-]?(?=[.,]?\\d)(" + whole + ")([" + mark + "]\\d*+)?([eE][+-]?\\d{1,3})?");
    }

    static boolean isNumber(String text) {
        return POINT.accepts(text) || COMMA.accepts(text);
    }

    boolean accepts(String text) {
        return !Double.isNaN(parse(text));
    }

    /** Returns NaN for what is no number. */
    double parse(String text) {
        if (!form.matcher(text.strip()).matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(plain(text));
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** Returns a text that a table sorts by size if it is a number, however many digits it has. */
    String sortKey(String text) {
        return form.matcher(text.strip()).matches() ? plain(text) : text;
    }

    /** Returns whether a text has this decimal mark and cannot be read in the other way, as 1,234 can. */
    boolean isProvedBy(String text) {
        return text.indexOf(mark) >= 0 && accepts(text) && !(this == POINT ? COMMA : POINT).accepts(text);
    }

    String format(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return (Math.abs(bare.scale()) < 12 ? bare.toPlainString() : bare.toString()).replace('.', mark);
    }

    private String plain(String text) {
        String pointed = this == POINT ? text : text.replace(".", "").replace(',', '.');
        return GROUPING.matcher(pointed.strip()).replaceAll("");
    }
}
