package dev.livery.shell.internal.table;

import dev.livery.shell.view.Column;
import java.util.List;
import java.util.regex.Pattern;

/** Writes rows as tab-separated text that a spreadsheet pastes cell for cell. */
final class Tsv {
    static final int MAX_LENGTH = 20_000_000;

    private static final Pattern NUMBER = Pattern.compile("[+-]([.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?%?)?");

    private Tsv() {}

    /** Throws {@link IllegalArgumentException} if the text would be longer than {@link #MAX_LENGTH}. */
    static <T> String of(List<T> rows, List<Column<T>> columns) {
        StringBuilder text = new StringBuilder();
        for (T row : rows) {
            for (int i = 0; i < columns.size(); i++) {
                text.append(cell(columns.get(i).text(row))).append(i + 1 < columns.size() ? '\t' : '\n');
                if (text.length() > MAX_LENGTH) {
                    throw new IllegalArgumentException("the rows hold more than 20 million characters; select fewer");
                }
            }
        }
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    private static String cell(String value) {
        String bare = value.strip();
        boolean isFormula = !bare.isEmpty()
                && "=+-@".indexOf(bare.charAt(0)) >= 0
                && !NUMBER.matcher(bare).matches();
        // A NUL would end the clipboard's text.
        String text = (isFormula ? "'" + value : value).replace('\0', '\uFFFD');
        boolean needsQuotes =
                text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 || text.indexOf('"') >= 0;
        return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
