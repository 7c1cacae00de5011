package dev.livery.bar.internal.format;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A calendar as Pango markup, for a font of one width.
 *
 * @param weeks {@code left} or {@code right} for week numbers on that side, else empty
 */
public record CalendarText(LocalDate today, LocalDates dates, DayOfWeek firstDay, String weeks, Formats formats) {
    private static final int WIDTH = 20;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(?::([^{}]*))?}");
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");

    /** Markup round a {@code {}} for each part, or empty for the usual. Week numbers also take one such as {@code {:%W}}. */
    public record Formats(String months, String weekdays, String weeks, String days, String today) {}

    public String month(YearMonth month) {
        return String.join("\n", lines(month, 0));
    }

    public String year(int year, int columns) {
        StringJoiner text = new StringJoiner("\n");
        for (int first = 1; first <= 12; first += columns) {
            List<YearMonth> months = new ArrayList<>();
            for (int number = first; number < first + columns && number <= 12; number++) {
                months.add(YearMonth.of(year, number));
            }
            int height = months.stream()
                    .mapToInt(month -> lines(month, 0).size())
                    .max()
                    .orElse(0);
            List<List<String>> blocks =
                    months.stream().map(month -> lines(month, height)).toList();
            if (first > 1) {
                text.add("");
            }
            for (int line = 0; line < height; line++) {
                StringJoiner row = new StringJoiner("   ");
                for (List<String> block : blocks) {
                    row.add(block.get(line));
                }
                text.add(row.toString());
            }
        }
        return text.toString();
    }

    /** Returns lines of one width, and at least so many. */
    private List<String> lines(YearMonth month, int least) {
        LocalDate start = month.atDay(1).with(TemporalAdjusters.previousOrSame(firstDay));
        String noWeek = weeks.isEmpty()
                ? ""
                : " ".repeat(columns(TAG.matcher(weekNumber(start)).replaceAll("")));
        List<String> lines = new ArrayList<>();
        lines.add(beside(heading(month), noWeek));
        lines.add(beside(weekdays(start), noWeek));
        for (; !start.isAfter(month.atEndOfMonth()); start = start.plusWeeks(1)) {
            lines.add(beside(days(start, month), weekNumber(start)));
        }
        while (lines.size() < least) {
            lines.add(beside(" ".repeat(WIDTH), noWeek));
        }
        return lines;
    }

    private String heading(YearMonth month) {
        // Some languages have another form for a month that stands alone.
        String title = format("%OB %Y", month.atDay(1));
        int room = Math.max(0, WIDTH - columns(title));
        return " ".repeat(room / 2) + wrap(formats.months(), "<b>{}</b>", title) + " ".repeat(room - room / 2);
    }

    private String weekdays(LocalDate start) {
        StringJoiner names = new StringJoiner(" ");
        for (int i = 0; i < 7; i++) {
            String name = format("%a", start.plusDays(i));
            while (columns(name) > 2) {
                name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
            }
            names.add(" ".repeat(2 - columns(name)) + name);
        }
        return wrap(formats.weekdays(), "{}", names.toString());
    }

    private String days(LocalDate start, YearMonth month) {
        StringJoiner days = new StringJoiner(" ");
        for (int i = 0; i < 7; i++) {
            LocalDate day = start.plusDays(i);
            String number = Integer.toString(day.getDayOfMonth());
            String marked = day.equals(today)
                    ? wrap(formats.today(), "<b><u>{}</u></b>", number)
                    : wrap(formats.days(), "{}", number);
            days.add(YearMonth.from(day).equals(month) ? " ".repeat(2 - number.length()) + marked : "  ");
        }
        return days.toString();
    }

    /** A week has the number of its middle day, which is ISO's where weeks start on Monday. */
    private String weekNumber(LocalDate start) {
        String usual = firstDay == DayOfWeek.SUNDAY ? "%U" : "%V";
        return PLACEHOLDER
                .matcher(formats.weeks().isEmpty() ? "<span alpha='60%'>{}</span>" : formats.weeks())
                .replaceAll(found -> Matcher.quoteReplacement(
                        format(found.group(1) == null ? usual : found.group(1), start.plusDays(3))));
    }

    private String beside(String line, String week) {
        return switch (weeks) {
            case "left" -> week + " " + line;
            case "right" -> line + " " + week;
            default -> line;
        };
    }

    private String format(String pattern, LocalDate day) {
        return dates.format(pattern, day.atStartOfDay(ZoneOffset.UTC));
    }

    private static String wrap(String format, String usual, String text) {
        return (format.isEmpty() ? usual : format).replace("{}", Markup.escape(text));
    }

    /** East Asian characters take two columns, and marks none. */
    private static int columns(String text) {
        return text.codePoints()
                .map(character -> Character.getType(character) == Character.NON_SPACING_MARK
                        ? 0
                        : character >= 0x3000 && character <= 0xd7ff ? 2 : 1)
                .sum();
    }
}
