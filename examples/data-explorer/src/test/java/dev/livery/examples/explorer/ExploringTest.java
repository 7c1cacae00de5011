package dev.livery.examples.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Numbers, the filter and the chart's counts. */
class ExploringTest {
    @Test
    void numbersMayBeGrouped() {
        assertThat(Stream.of("1.234,5", "1\u00a0234,5", " 1234,5 ", "1,2345E3").map(Numbers.COMMA::parse))
                .containsOnly(1234.5);
        assertThat(Stream.of("1,234.5", "1'234.5", "+1234.50").map(Numbers.POINT::parse))
                .containsOnly(1234.5);
    }

    @Test
    void datesAndWordsAreNoNumbers() {
        assertThat(List.of("", "-", ".", "31.01.2024", "2024-01-31", "NaN", "1e999", "12f", "1,2,3"))
                .noneMatch(Numbers::isNumber);
    }

    @Test
    void theCommonestValuesComeFirst() {
        assertThat(Bar.commonest(Stream.of("b", "c", " c", "", "a")))
                .map(bar -> bar.label() + ": " + bar.count())
                .containsExactly("c: 2", "a: 1", "b: 1");
    }

    @Test
    void aHistogramsBarCountsTheRowsThatItsRangeShows() throws Exception {
        Sheet sheet = SheetTest.read("a;b\nx;0,1\nx;0,3\nx;0,35\nx;n/a\nx;1,2\n");
        FilterForm form = new FilterForm(sheet.header, () -> {});
        List<Bar> bars = Bar.histogram(sheet.rows.stream().map(row -> row.cell(1)), Numbers.COMMA);

        assertThat(bars).contains(new Bar("", "0,3", "0,4", 2)).allSatisfy(bar -> {
            form.set(1, "", bar.least(), bar.below());
            assertThat(sheet.rows.stream().filter(form.filter()).count()).isEqualTo(bar.count());
        });
    }

    @Test
    void aHistogramTakesAnyRange() {
        assertThat(Bar.histogram(Stream.of("-1e308", "1e308"), Numbers.POINT)).hasSizeBetween(2, 14);
        assertThat(Bar.histogram(Stream.of("-1e300", "-1e300"), Numbers.POINT)).hasSizeBetween(1, 2);
    }
}
