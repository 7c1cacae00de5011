package dev.livery.bar.internal.format;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats a time as Rust's chrono does, in English. What is no specifier is shown as typed. */
public final class Strftime {
    private static final Map<Character, String> COMPOUNDS = Map.of(
            'c', "%a %b %e %T %Y",
            'D', "%m/%d/%y",
            'x', "%m/%d/%y",
            'F', "%Y-%m-%d",
            'v', "%e-%b-%Y",
            'R', "%H:%M",
            'T', "%H:%M:%S",
            'X', "%H:%M:%S",
            'r', "%I:%M:%S %p",
            '+', "%FT%T%.f%:z");

    private Strftime() {}

    public static String format(String pattern, ZonedDateTime time) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            int end = at + 1;
            String filled = null;
            if (pattern.charAt(at) == '%') {
                while (end < pattern.length() && end - at < 4 && "-_0.:369".indexOf(pattern.charAt(end)) >= 0) {
                    end++;
                }
                if (end < pattern.length()) {
                    filled = specifier(pattern.substring(at + 1, end), pattern.charAt(end), time);
                    end++;
                }
            }
            text.append(filled != null ? filled : pattern.substring(at, end));
            at = end;
        }
        return text.toString();
    }

    private static @Nullable String specifier(String flags, char letter, ZonedDateTime time) {
        int hour12 = (time.getHour() + 11) % 12 + 1;
        int weekday = time.getDayOfWeek().getValue();
        return switch (letter) {
            case 'Y' -> padded(time.getYear(), 4, '0', flags);
            case 'C' -> padded(time.getYear() / 100, 2, '0', flags);
            case 'y' -> padded(time.getYear() % 100, 2, '0', flags);
            case 'q' -> padded((time.getMonthValue() + 2) / 3, 1, '0', flags);
            case 'm' -> padded(time.getMonthValue(), 2, '0', flags);
            case 'b', 'h' -> capitalised(time.getMonth().name()).substring(0, 3);
            case 'B' -> capitalised(time.getMonth().name());
            case 'd' -> padded(time.getDayOfMonth(), 2, '0', flags);
            case 'e' -> padded(time.getDayOfMonth(), 2, ' ', flags);
            case 'a' -> capitalised(time.getDayOfWeek().name()).substring(0, 3);
            case 'A' -> capitalised(time.getDayOfWeek().name());
            case 'w' -> Integer.toString(weekday % 7);
            case 'u' -> Integer.toString(weekday);
            case 'U' -> padded((time.getDayOfYear() + 6 - weekday % 7) / 7, 2, '0', flags);
            case 'W' -> padded((time.getDayOfYear() + 7 - weekday) / 7, 2, '0', flags);
            case 'G' -> padded(time.get(IsoFields.WEEK_BASED_YEAR), 4, '0', flags);
            case 'g' -> padded(time.get(IsoFields.WEEK_BASED_YEAR) % 100, 2, '0', flags);
            case 'V' -> padded(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0', flags);
            case 'j' -> padded(time.getDayOfYear(), 3, '0', flags);
            case 'H' -> padded(time.getHour(), 2, '0', flags);
            case 'k' -> padded(time.getHour(), 2, ' ', flags);
            case 'I' -> padded(hour12, 2, '0', flags);
            case 'l' -> padded(hour12, 2, ' ', flags);
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'M' -> padded(time.getMinute(), 2, '0', flags);
            case 'S' -> padded(time.getSecond(), 2, '0', flags);
            case 'f' -> fraction(flags, time.getNano());
            case 's' -> Long.toString(time.toEpochSecond());
            case 'Z' -> DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH).format(time);
            case 'z' -> offset(flags, time.getOffset().getTotalSeconds());
            case 't' -> "\t";
            case 'n' -> "\n";
            case '%' -> "%";
            default -> {
                String compound = COMPOUNDS.get(letter);
                if (compound == null) {
                    yield null;
                }
                yield format(compound, time);
            }
        };
    }

    private static String padded(int number, int width, char usual, String flags) {
        String digits = Integer.toString(number);
        String pad = switch (flags) {
            case "-" -> "";
            case "_" -> " ";
            case "0" -> "0";
            default -> String.valueOf(usual);
        };
        return pad.repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static String fraction(String flags, int nanos) {
        String digits = padded(nanos, 9, '0', "");
        if (flags.equals(".")) {
            return nanos == 0 ? "" : "." + digits.substring(0, nanos % 1_000_000 == 0 ? 3 : nanos % 1000 == 0 ? 6 : 9);
        }
        return (flags.startsWith(".") ? "." : "")
                + digits.substring(0, flags.endsWith("3") ? 3 : flags.endsWith("6") ? 6 : 9);
    }

    private static String offset(String flags, int seconds) {
        String hours = (seconds < 0 ? "-" : "+") + padded(Math.abs(seconds) / 3600, 2, '0', "");
        String minutes = padded(Math.abs(seconds) / 60 % 60, 2, '0', "");
        return switch (flags) {
            case ":" -> hours + ":" + minutes;
            case "::" -> hours + ":" + minutes + ":" + padded(Math.abs(seconds) % 60, 2, '0', "");
            case ":::" -> hours;
            default -> hours + minutes;
        };
    }

    private static String capitalised(String name) {
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
