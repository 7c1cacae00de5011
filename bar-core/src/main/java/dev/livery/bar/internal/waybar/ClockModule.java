package dev.livery.bar.internal.waybar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Waybar's clock, with the calendar's options in both their older and their newer spelling. */
final class ClockModule {
    private static final String[] ACTIONS = {"mode", "tz_up", "tz_down", "shift_up", "shift_down", "shift_reset"};

    private ClockModule() {}

    static String read(Options options) {
        Table lua = options.lua;
        Labels.read(options, "{:%H:%M}", new Formats("calendar tz_list timezoned_time_list=tz_list ordinal_date"));
        List<String> zones = options.texts("timezones");
        String zone = options.text("timezone", "");
        lua.put("timezones", Table.of(zones).orNull())
                .put("timezone", zones.isEmpty() && !zone.isEmpty() ? zone : null);
        lua.put("locale", options.text("locale"));
        Labels.interval(options, 0);
        lua.put("calendar", calendar(options).orNull());
        Clicks.ofModule(options, ACTIONS);
        return "clock";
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
