package dev.livery.gtk.glib;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Any object of GLib's type system. */
public class GObject extends Pointer {
    public GObject(long address) {
        super(address);
    }

    public static GObject of(org.gnome.gobject.GObject proxy) {
        return new GObject(proxy.handle().address());
    }

    public void bindProperty(String sourceProperty, GObject target, String targetProperty, GBindingFlags flags) {
        Downcall.call("g_object_bind_property", this, sourceProperty, target, targetProperty, flags);
    }

    public void getProperty(String propertyName, GValue value) {
        Downcall.call("g_object_get_property", this, propertyName, value);
    }

    public void refSink() {
        Downcall.call("g_object_ref_sink", this);
    }

    public void setProperty(String propertyName, GValue value) {
        Downcall.call("g_object_set_property", this, propertyName, value);
    }

    public void unref() {
        Downcall.call("g_object_unref", this);
    }

    public void connectClosure(String detailedSignal, GClosure closure) {
        Downcall.call("g_signal_connect_closure", this, detailedSignal, closure, false);
    }

    public void stopEmission(String detailedSignal) {
        Downcall.call("g_signal_stop_emission_by_name", this, detailedSignal);
    }

    public String typeName() {
        return Memory.string(Downcall.pointer("g_type_name_from_instance", this));
    }

    /** Makes an object whose one construct-only property is a text. */
    protected static long construct(GType type, String property, String text) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment names = arena.allocateFrom(ValueLayout.ADDRESS, arena.allocateFrom(property));
            return Downcall.pointer("g_object_new_with_properties", type, 1, names, GValue.of(arena, text));
        }
    }

    public boolean isA(GType type) {
        return Downcall.flag("g_type_check_instance_is_a", this, type);
    }

    /** Returns the address for a cast, and throws ClassCastException if the object is not of the type. */
    public long addressAs(GType type) {
        if (!isA(type)) {
            throw new ClassCastException("unexpected " + typeName());
        }
        return address();
    }

    /** Reads the count, which follows the class pointer in every GObject. */
    public int referenceCount() {
        return Memory.at(address() + Long.BYTES, Integer.BYTES).get(ValueLayout.JAVA_INT, 0);
    }

    public void setProperty(String name, Constant constant) {
        try (Arena arena = Arena.ofConfined()) {
            setProperty(name, GValue.of(arena, constant.value()));
        }
    }

    public void setProperty(String name, boolean flag) {
        try (Arena arena = Arena.ofConfined()) {
            GValue value = new GValue(arena, GType.BOOLEAN);
            value.setBoolean(flag);
            setProperty(name, value);
        }
    }

    public void setProperty(String name, String text) {
        try (Arena arena = Arena.ofConfined()) {
            setProperty(name, GValue.of(arena, text));
        }
    }

    public int getIntProperty(String name) {
        try (Arena arena = Arena.ofConfined()) {
            GValue value = new GValue(arena, GType.INT);
            getProperty(name, value);
            return value.getInt();
        }
    }

    public @Nullable String getStringProperty(String name) {
        try (Arena arena = Arena.ofConfined()) {
            GValue value = new GValue(arena, GType.STRING);
            getProperty(name, value);
            String text = value.getString();
            value.unset();
            return text;
        }
    }
}
