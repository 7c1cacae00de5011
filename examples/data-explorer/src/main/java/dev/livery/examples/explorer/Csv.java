package dev.livery.examples.explorer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import dev.livery.shell.text.Lines;
import java.util.List;
import java.util.function.Predicate;

/** The syntax of a file. FastCSV reads one record at a time, so that a broken one costs only its own line. */
record Csv(char separator) {
    /** The usual separators. Of two that fit a file as well, the earlier is less likely to be there by chance. */
    static final String SEPARATORS = "\t;,|";

    /** Returns no cells if the record's quotes do not match. */
    List<String> cells(String text) {
        try {
            return text.isEmpty()
                    ? List.of("")
                    : List.of(CsvReader.builder()
                            .fieldSeparator(separator)
                            .trimWhitespacesAroundQuotes(true)
                            .allowUnclosedQuote(false)
                            .ofSingleCsvRecord(StringArrayHandler.of(), text));
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /** Hands over each record, for as long as {@code taker} returns true. */
    void split(Lines lines, Predicate<Row> taker) {
        int last = lines.lineCount() - 1;
        int searched = 0;
        for (int index = 0, line = 0; line <= last; index++, line++) {
            String text = lines.line(line);
            // A quote that opens before `searched` would be as unmatched as the one that led there.
            if (line >= searched && line < last && endsInQuotes(text)) {
                StringBuilder joined = new StringBuilder(text);
                searched = line;
                do {
                    joined.append(lines.ending(searched++).text()).append(lines.line(searched));
                } while (searched < last && endsInQuotes('"' + lines.line(searched)));
                if (!cells(joined.toString()).isEmpty()) {
                    text = joined.toString();
                    line = searched;
                }
            }
            if (!taker.test(
                    Row.of(this, index, text, line < last ? lines.ending(line).text() : ""))) {
                return;
            }
        }
    }

    /** Returns a record with one cell replaced. The other cells keep their quotes and spaces. */
    String replace(String text, int column, String value) {
        List<String> cells = cells(text);
        String padded = text + String.valueOf(separator).repeat(Math.max(0, column + 1 - cells.size()));
        int start = 0;
        int end = -1;
        boolean quoted = false;
        for (String cell : cells(padded).subList(0, column + 1)) {
            start = end + 1;
            int first = start;
            while (first < padded.length() && padded.charAt(first) <= ' ' && padded.charAt(first) != separator) {
                first++;
            }
            quoted = padded.startsWith("\"", first);
            end = (padded + separator)
                    .indexOf(separator, quoted ? first + quote(cell).length() : first);
        }
        return padded.substring(0, start)
                + (quoted || needsQuotes(value) ? quote(value) : value)
                + padded.substring(end);
    }

    private boolean endsInQuotes(String line) {
        return line.contains("\"")
                && cells(line).isEmpty()
                && !cells(line + '"').isEmpty();
    }

    /** A spreadsheet may split at another separator, and find a formula after it. */
    private boolean needsQuotes(String value) {
        String special = separator + "\"\r\n" + (Numbers.isNumber(value) ? "" : SEPARATORS);
        return value.chars().anyMatch(c -> special.indexOf(c) >= 0);
    }

    private static String quote(String value) {
        return '"' + value.replace("\"", "\"\"") + '"';
    }
}
