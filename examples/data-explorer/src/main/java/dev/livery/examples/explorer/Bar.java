package dev.livery.examples.explorer;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How many cells are equal to a value, or else lie in a range. The texts are as the filter's form takes them. */
record Bar(String value, String least, String below, long count) {
    private static final int MAX_BARS = 12;

    static List<Bar> commonest(Stream<String> cells) {
        Map<String, Long> counts =
                cells.map(String::strip).filter(cell -> !cell.isEmpty()).collect(groupingBy(cell -> cell, counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(MAX_BARS)
                .map(entry -> new Bar(entry.getKey(), "", "", entry.getValue()))
                .toList();
    }

    /** Counts the numbers in ranges that are 1, 2 or 5 times a power of ten wide. */
    static List<Bar> histogram(Stream<String> cells, Numbers numbers) {
        double[] values =
                cells.mapToDouble(numbers::parse).filter(Double::isFinite).toArray();
        Arrays.sort(values);
        if (values.length == 0) {
            return List.of();
        }
        double min = values[0];
        double max = values[values.length - 1];
        double rough = Math.max(max == min ? 1 : max / MAX_BARS - min / MAX_BARS, 4 * Math.ulp(max) + 1e-300);
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double units = rough / unit.doubleValue();
        BigDecimal step = unit.multiply(BigDecimal.valueOf(units <= 1 ? 1 : units <= 2 ? 2 : units <= 5 ? 5 : 10));
        BigDecimal edge =
                BigDecimal.valueOf(min).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        List<Bar> bars = new ArrayList<>();
        for (int next = 0; next < values.length; edge = edge.add(step)) {
            int first = next;
            double end = edge.add(step).doubleValue();
            while (next < values.length && values[next] < end) {
                next++;
            }
            bars.add(new Bar("", numbers.format(edge), numbers.format(edge.add(step)), next - first));
        }
        return bars;
    }

    String label() {
        return value.isEmpty() ? least + " to " + below : value;
    }
}
