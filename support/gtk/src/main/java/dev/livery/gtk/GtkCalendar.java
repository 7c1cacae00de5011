package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;

/** The days of a month. */
public final class GtkCalendar extends GtkWidget {
    public GtkCalendar(long address) {
        super(address);
    }

    public static GtkCalendar create() {
        return new GtkCalendar(Downcall.pointer("gtk_calendar_new"));
    }

    public int getDay() {
        return Downcall.integer("gtk_calendar_get_day", this);
    }

    public int getMonth() {
        return Downcall.integer("gtk_calendar_get_month", this);
    }

    public int getYear() {
        return Downcall.integer("gtk_calendar_get_year", this);
    }

    public void setDay(int day) {
        Downcall.call("gtk_calendar_set_day", this, day);
    }

    public void setMonth(int month) {
        Downcall.call("gtk_calendar_set_month", this, month);
    }

    public void setShowHeading(boolean value) {
        Downcall.call("gtk_calendar_set_show_heading", this, value);
    }

    public void setShowWeekNumbers(boolean value) {
        Downcall.call("gtk_calendar_set_show_week_numbers", this, value);
    }

    public void setYear(int year) {
        Downcall.call("gtk_calendar_set_year", this, year);
    }
}
