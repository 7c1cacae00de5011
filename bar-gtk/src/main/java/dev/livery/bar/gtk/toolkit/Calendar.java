package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;

/** A month of days. Its months count from 0. */
public final class Calendar extends Widget {
    public Calendar(MemorySegment handle) {
        super(handle);
    }

    public int getDay() {
        return Natives.integer("gtk_calendar_get_day", this);
    }

    public int getMonth() {
        return Natives.integer("gtk_calendar_get_month", this);
    }

    public int getYear() {
        return Natives.integer("gtk_calendar_get_year", this);
    }

    public void setDay(int day) {
        Natives.call("gtk_calendar_set_day", this, day);
    }

    public void setMonth(int month) {
        Natives.call("gtk_calendar_set_month", this, month);
    }

    public void setYear(int year) {
        Natives.call("gtk_calendar_set_year", this, year);
    }

    public void setShowHeading(boolean shown) {
        Natives.call("gtk_calendar_set_show_heading", this, shown);
    }

    public void setShowWeekNumbers(boolean shown) {
        Natives.call("gtk_calendar_set_show_week_numbers", this, shown);
    }
}
