package dev.livery.bar.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CalendarTextTest {
    private static CalendarText calendar(DayOfWeek first, String weeks) {
        return new CalendarText(
                LocalDate.of(2027, 1, 2),
                new LocalDates("C"),
                first,
                weeks,
                new CalendarText.Formats("{}", "", "W{}", "", "<u>{}</u>"));
    }

    @Test
    void aMonthHasIsoWeeksAndMarksToday() {
        assertThat(calendar(DayOfWeek.MONDAY, "left")
                        .month(YearMonth.of(2027, 1))
                        .lines())
                .containsExactly(
                        "        January 2027    ",
                        "    Mo Tu We Th Fr Sa Su",
                        "W53              1  <u>2</u>  3",
                        "W01  4  5  6  7  8  9 10",
                        "W02 11 12 13 14 15 16 17",
                        "W03 18 19 20 21 22 23 24",
                        "W04 25 26 27 28 29 30 31");
    }

    @Test
    void anyYearHasEachDayOnceInColumnsOfOneWidth() {
        Random random = new Random(19);
        for (int i = 0; i < 12; i++) {
            LocalDate year = LocalDate.of(1900 + random.nextInt(120), 1, 1);
            int columns = List.of(1, 2, 3, 4, 6).get(random.nextInt(5));

            String text = calendar(DayOfWeek.of(1 + random.nextInt(7)), "right").year(year.getYear(), columns);

            assertThat(text.lines().filter(line -> !line.isEmpty()))
                    .allMatch(line -> line.length() == 27 * columns - 3);
            assertThat(List.of(text.split("\\s+", -1)))
                    .filteredOn(word -> word.matches("\\d\\d?"))
                    .hasSize(year.lengthOfYear());
        }
    }
}
