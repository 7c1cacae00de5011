package dev.livery.examples.explorer;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.livery.shell.text.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a file's first records tell of the whole.
 *
 * @param index the place of the record with the columns' names
 */
record Header(Csv csv, int index, List<Field> fields, Numbers numbers) {
    private static final int MAX_SAMPLE = 200;

    /** A column, with the length of its longest text. */
    record Field(String name, boolean numeric, int length) {}

    /** Takes the separator that a {@code sep=} line names, or else the one under which the most rows fit the header. */
    static Header find(Lines lines) {
        boolean named = lines.line(0).matches("(?i)sep=[^\"].*");
        Sample best = (named ? lines.line(0).substring(4, 5) : Csv.SEPARATORS)
                .chars()
                .mapToObj(separator -> new Sample(new Csv((char) separator), lines, named))
                .max(comparingInt(Sample::fit))
                .orElseThrow();
        return new Header(best.csv, best.header, best.fields(), best.numbers());
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    boolean isNumeric(int column) {
        return fields.get(column).numeric();
    }

    /** The first records under one separator. */
    private static final class Sample {
        final Csv csv;
        final int header;
        private final List<List<String>> records = new ArrayList<>();

        Sample(Csv csv, Lines lines, boolean skipsFirst) {
            this.csv = csv;
            csv.split(lines, row -> {
                records.add(skipsFirst && records.isEmpty() ? List.of() : csv.cells(row.text()));
                return records.size() < MAX_SAMPLE;
            });
            header = findHeader();
        }

        int fit() {
            int size = records.get(header).size();
            return size < 2
                    ? 0
                    : (int) records.stream()
                            .filter(cells -> cells.size() == size)
                            .count();
        }

        List<Field> fields() {
            List<Field> fields = new ArrayList<>();
            Set<String> taken = new HashSet<>();
            for (String title : records.get(header).isEmpty() ? List.of("") : records.get(header)) {
                int column = fields.size();
                String name = title.isBlank()
                        ? "Column " + (column + 1)
                        : title.strip().replaceAll("\\s+", " ");
                while (!taken.add(name)) {
                    name += " (" + (column + 1) + ")";
                }
                List<String> values = data().filter(cells ->
                                column < cells.size() && !cells.get(column).isBlank())
                        .map(cells -> cells.get(column))
                        .toList();
                boolean numeric = 2 * values.stream().filter(Numbers::isNumber).count() > values.size();
                fields.add(new Field(
                        name,
                        numeric,
                        values.stream().mapToInt(String::length).max().orElse(0)));
            }
            return List.copyOf(fields);
        }

        /** Where no cell decides, the separator does: spreadsheets use semicolons where the comma is taken. */
        Numbers numbers() {
            long commas = data().flatMap(List::stream)
                    .filter(Numbers.COMMA::isProvedBy)
                    .count();
            long points = data().flatMap(List::stream)
                    .filter(Numbers.POINT::isProvedBy)
                    .count();
            return commas > points || (commas == points && csv.separator() == ';') ? Numbers.COMMA : Numbers.POINT;
        }

        private Stream<List<String>> data() {
            return records.stream().skip(header + 1L);
        }

        /** A title is narrower than the table. So is a header whose last names are missing, but not by much. */
        private int findHeader() {
            int usual = records.stream()
                    .map(Sample::width)
                    .filter(width -> width > 0)
                    .collect(groupingBy(width -> width, counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
                    .map(Map.Entry::getKey)
                    .orElse(0);
            int first = 0;
            while (width(records.get(first)) < usual) {
                first++;
            }
            long above = first == 0
                    ? 0
                    : records.get(first - 1).stream()
                            .filter(cell -> !cell.isBlank())
                            .count();
            boolean isData = records.get(first).stream().allMatch(Numbers::isNumber);
            return 2 * above > usual || (above > 0 && isData) ? first - 1 : first;
        }

        private static int width(List<String> cells) {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isBlank()) {
                width--;
            }
            return width;
        }
    }
}
