package dev.livery.bar.internal.script;

import dev.livery.bar.internal.config.Suggestion;
import dev.livery.bar.internal.format.CalendarText;
import dev.livery.bar.internal.format.LocalDates;
import dev.livery.bar.internal.format.LocalZone;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.format.Rewrites;
import dev.livery.bar.internal.system.RealTimeSignals;
import dev.livery.base.Text;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code lush.modules} cannot do in Lua: time zones, locales and regular expressions. */
final class ModuleCalls {
    private static final int MAX_SHIFT = 1000;

    private final ScriptContext context;
    private final Consumer<Map<String, String>> bus;
    private final Map<String, LocalDates> locales = new HashMap<>();
    private @Nullable Rewrites rewrites;
    private @Nullable WallClock clock;

    ModuleCalls(ScriptContext context, Consumer<Map<String, String>> bus) {
        this.context = context;
        this.bus = bus;
    }

    /** Takes the call's name and its arguments. A check returns the fault, or null. */
    @Nullable
    String answer(List<String> words) {
        String first = words.get(1);
        return switch (words.getFirst()) {
            case "tick" -> clock().signalEvery(Numbers.parse(first));
            case "time" -> dates(words.get(3)).format(first, now(words.get(2)));
            case "calendar" -> calendar(now(first).toLocalDate(), dates(words.get(2)), words.subList(3, words.size()));
            case "check_zone" -> checkZone(first);
            case "check_locale" ->
                dates(first).isInstalled() ? null : "the locale " + Text.excerpt(first) + " is not installed";
            case "check_pattern" -> rewrites().check(first);
            case "rewrite" -> rewrites().apply(first, words.get(2), words.get(3));
            case "survive_realtime_signals" -> {
                RealTimeSignals.survive();
                yield null;
            }
            default -> throw new IllegalArgumentException(words.getFirst());
        };
    }

    void close() {
        if (clock != null) {
            clock.close();
        }
    }

    /** The words are the mode, the shift, the columns, the side of the weeks, the first day and the five formats. */
    private static String calendar(LocalDate today, LocalDates dates, List<String> words) {
        CalendarText calendar = new CalendarText(
                today,
                dates,
                words.get(4).isEmpty()
                        ? dates.firstDayOfWeek()
                        : DayOfWeek.valueOf(words.get(4).toUpperCase(Locale.ROOT)),
                words.get(3),
                new CalendarText.Formats(words.get(5), words.get(6), words.get(7), words.get(8), words.get(9)));
        int shift = Math.clamp((long) Numbers.parse(words.get(1)), -MAX_SHIFT, MAX_SHIFT);
        return words.getFirst().equals("year")
                ? calendar.year(today.getYear() + shift, Math.clamp((long) Numbers.parse(words.get(2)), 1, 12))
                : calendar.month(YearMonth.from(today).plusMonths(shift));
    }

    private static @Nullable String checkZone(String name) {
        try {
            var _ = name.isEmpty() ? null : ZoneId.of(name, ZoneId.SHORT_IDS);
            return null;
        } catch (DateTimeException _) {
            return "there is no time zone " + Text.excerpt(name) + Suggestion.of(name, ZoneId.getAvailableZoneIds());
        }
    }

    private ZonedDateTime now(String zone) {
        return zone.isEmpty() ? localZone().now() : ZonedDateTime.now(ZoneId.of(zone, ZoneId.SHORT_IDS));
    }

    private LocalDates dates(String locale) {
        return locales.computeIfAbsent(locale, _ -> LocalDates.of(locale, context.services()));
    }

    private LocalZone localZone() {
        return context.services().get(LocalZone.class, LocalZone::new);
    }

    private WallClock clock() {
        if (clock == null) {
            clock = new WallClock(context.loop(), localZone(), bus);
        }
        return clock;
    }

    private Rewrites rewrites() {
        if (rewrites == null) {
            rewrites = new Rewrites(context.services().messages()::warn);
        }
        return rewrites;
    }
}
