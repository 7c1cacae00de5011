package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import org.jspecify.annotations.Nullable;

/** A monitor. */
public final class GdkMonitor extends GObject {
    public GdkMonitor(long address) {
        super(address);
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GdkMonitor cast(GObject object) {
        return new GdkMonitor(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gdk_monitor_get_type"));
    }

    public @Nullable String getConnector() {
        return Memory.stringOrNull(Downcall.pointer("gdk_monitor_get_connector", this));
    }

    public @Nullable String getDescription() {
        return Memory.stringOrNull(Downcall.pointer("gdk_monitor_get_description", this));
    }

    public void getGeometry(GdkRectangle geometry) {
        Downcall.call("gdk_monitor_get_geometry", this, geometry);
    }

    public @Nullable String getManufacturer() {
        return Memory.stringOrNull(Downcall.pointer("gdk_monitor_get_manufacturer", this));
    }

    public @Nullable String getModel() {
        return Memory.stringOrNull(Downcall.pointer("gdk_monitor_get_model", this));
    }

    public double getScale() {
        return Downcall.decimal("gdk_monitor_get_scale", this);
    }

    public int getScaleFactor() {
        return Downcall.integer("gdk_monitor_get_scale_factor", this);
    }
}
