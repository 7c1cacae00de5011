package dev.livery.bar.internal.waybar;

import dev.livery.base.Text;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Waybar's clock, with the calendar's options in both their older and their newer spelling. */
final class ClockModule {
    private static final String[] ACTIONS = {"mode", "tz_up", "tz_down", "shift_up", "shift_down", "shift_reset"};

    private ClockModule() {}

    static String read(Options options) {
        Table lua = options.lua;
        Formats formats = new Formats("calendar tz_list timezoned_time_list=tz_list ordinal_date");
        Labels.read(options, "{:%H:%M}", formats.ofClock());
        List<String> zones = options.texts("timezones").stream()
                .map(each -> zone(options, "timezones", each))
                .toList();
        String zone = zone(options, "timezone", options.text("timezone", ""));
        if (!zones.isEmpty() && !zone.isEmpty() && !zone.equals(zones.getFirst())) {
            options.leaveOut("timezone", "\"timezones\" holds over it");
        }
        lua.put("timezones", Table.of(zones).orNull())
                .put("timezone", zones.isEmpty() && !zone.isEmpty() ? zone : null);
        lua.put("locale", options.text("locale"));
        Labels.interval(options, 0);
        lua.put("calendar", calendar(options).orNull());
        Clicks.ofModule(options, ACTIONS);
        return "clock";
    }

    /** Returns the name, or for an unknown one the empty name of the system's zone. */
    private static String zone(Options options, String key, String name) {
        try {
            var _ = name.isEmpty() ? null : ZoneId.of(name, ZoneId.SHORT_IDS);
            return name;
        } catch (DateTimeException _) {
            options.leaveOut(key, "the time zone " + Text.quote(name), "it is unknown, so the system's stands in");
            return "";
        }
    }

    private static Table calendar(Options options) {
        Options given = options.part("calendar");
        Table calendar = new Table();
        calendar.put("mode", given.word("mode", "month", "year").equals("year") ? "year" : null);
        calendar.put("columns", given.positive("mode-mon-col"));
        calendar.put("weeks", side(options, "calendar-weeks-pos")).put("weeks", side(given, "weeks-pos"));
        calendar.put("first_day", given.flag("iso8601", false) ? "monday" : null);
        calendar.put("step", options.part("on-scroll").number("calendar")).put("step", given.number("on-scroll"));
        Clicks.actions(given, ACTIONS);

        Table format = new Table()
                .put("days", options.text("format-calendar"))
                .put("weeks", options.text("format-calendar-weeks"))
                .put("weekdays", options.text("format-calendar-weekdays"))
                .put("today", options.text("today-format"));
        Options formats = given.part("format");
        List.of("months", "weekdays", "weeks", "days", "today").forEach(part -> format.put(part, formats.text(part)));
        return calendar.put("format", format.orNull());
    }

    private static @Nullable String side(Options options, String key) {
        String side = options.word(key, "", "left", "right");
        return side.isEmpty() ? null : side;
    }
}
