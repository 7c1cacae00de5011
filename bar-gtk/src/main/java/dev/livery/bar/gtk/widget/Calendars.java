package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.LocalZone;
import dev.livery.gtk.GtkCalendar;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Emission;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A month's days. It opens on today, and writes the day that the user picks to its {@code bind}. */
final class Calendars {
    private Calendars() {}

    static GtkWidget build(Fields spec, Surface surface) {
        GtkCalendar calendar = surface.owner().keep(GtkCalendar.create());
        calendar.setShowWeekNumbers(spec.flag("show_week_numbers", false));
        calendar.setShowHeading(spec.flag("show_heading", true));
        Accessible.name(calendar, "Calendar");
        AtomicBoolean resetting = new AtomicBoolean();
        surface.owner().signals.on(calendar, "map", _ -> {
            ZonedDateTime today =
                    surface.services().get(LocalZone.class, LocalZone::new).now();
            resetting.set(true);
            // The first is a day of every month that the calendar passes through.
            calendar.setDay(1);
            calendar.setYear(today.getYear());
            calendar.setMonth(today.getMonthValue() - 1);
            calendar.setDay(today.getDayOfMonth());
            resetting.set(false);
        });
        Consumer<Emission> write = _ -> {
            if (spec.has("bind") && !resetting.get()) {
                LocalDate picked = LocalDate.of(calendar.getYear(), calendar.getMonth() + 1, calendar.getDay());
                surface.mirror().write(spec.text("bind", ""), picked.toString());
            }
        };
        // The marked day goes along when the month is turned.
        for (String signal : List.of("day-selected", "prev-month", "next-month", "prev-year", "next-year")) {
            surface.owner().signals.on(calendar, signal, write);
        }
        return calendar;
    }
}
