package dev.livery.gtk.glib;

import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Something that a main loop waits for. */
public final class GSource extends Pointer {
    private static final int ROOM_BYTES = 128;

    public GSource(long address) {
        super(address);
    }

    /** The caller must release the result. */
    public static GSource createTimeout(int interval) {
        return new GSource(Downcall.pointer("g_timeout_source_new", interval));
    }

    /** The caller must release the result. */
    public static GSource createUnixSignal(int signum) {
        return new GSource(Downcall.pointer("g_unix_signal_source_new", signum));
    }

    public void attach() {
        Downcall.call("g_source_attach", this, null);
    }

    public void destroy() {
        Downcall.call("g_source_destroy", this);
    }

    public void setClosure(GClosure closure) {
        Downcall.call("g_source_set_closure", this, closure);
    }

    public void setReadyTime(long readyTime) {
        Downcall.call("g_source_set_ready_time", this, readyTime);
    }

    public void unref() {
        Downcall.call("g_source_unref", this);
    }

    /** Makes a source that only ends the loop's sleep, at the time that {@link #setReadyTime} gives it. */
    public static GSource createAlarm() {
        // The third of a source's functions is called when it is ready, and keeps the source unless it returns zero.
        // One of GTK's that returns a constant spares a call into Java.
        MemorySegment functions = Arena.global().allocate(ValueLayout.ADDRESS, 6);
        functions.setAtIndex(ValueLayout.ADDRESS, 2, Libraries.address("gtk_get_major_version"));
        return new GSource(Downcall.pointer("g_source_new", functions, ROOM_BYTES));
    }
}
