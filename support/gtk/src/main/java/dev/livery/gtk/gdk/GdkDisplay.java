package dev.livery.gtk.gdk;

import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GValue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A connection to the window system. */
public class GdkDisplay extends GObject {
    public GdkDisplay(long address) {
        super(address);
    }

    public static @Nullable GdkDisplay getDefault() {
        long result = Downcall.pointer("gdk_display_get_default");
        return result == 0 ? null : new GdkDisplay(result);
    }

    public void flush() {
        Downcall.call("gdk_display_flush", this);
    }

    /** The caller owns the result. */
    public GdkAppLaunchContext getAppLaunchContext() {
        return new GdkAppLaunchContext(Downcall.pointer("gdk_display_get_app_launch_context", this));
    }

    public @Nullable GdkMonitor getMonitorAtSurface(GdkSurface surface) {
        long result = Downcall.pointer("gdk_display_get_monitor_at_surface", this, surface);
        return result == 0 ? null : new GdkMonitor(result);
    }

    public GListModel getMonitors() {
        return new GListModel(Downcall.pointer("gdk_display_get_monitors", this));
    }

    public String getName() {
        return Memory.string(Downcall.pointer("gdk_display_get_name", this));
    }

    public boolean getSetting(String name, GValue value) {
        return Downcall.flag("gdk_display_get_setting", this, name, value);
    }

    public boolean isComposited() {
        return Downcall.flag("gdk_display_is_composited", this);
    }

    public void sync() {
        Downcall.call("gdk_display_sync", this);
    }

    public boolean translateKey(int keycode, Set<GdkModifierType> state, int group, @Nullable IntRef keyval) {
        return Downcall.flag("gdk_display_translate_key", this, keycode, state, group, keyval, null, null, null);
    }

    /** Returns the default display, and throws IllegalStateException if GTK has opened none. */
    public static GdkDisplay requireDefault() {
        GdkDisplay display = getDefault();
        if (display == null) {
            throw new IllegalStateException("GTK has no display");
        }
        return display;
    }
}
