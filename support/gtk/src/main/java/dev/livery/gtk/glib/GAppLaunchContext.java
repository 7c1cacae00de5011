package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** What a program is told when it is started. */
public class GAppLaunchContext extends GObject {
    public GAppLaunchContext(long address) {
        super(address);
    }

    /** Returns an activation token for no program in particular. Only Wayland's context can do without one. */
    public @Nullable String getStartupNotifyId() {
        long result = Downcall.pointer("g_app_launch_context_get_startup_notify_id", this, null, null);
        return result == 0 ? null : GLib.takeString(result);
    }
}
