package dev.livery.theme.gtk.internal;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes to GTK's settings that can be taken back. */
final class Overrides {
    private static final MemorySegment BOOLEAN_TYPE = MemorySegment.ofAddress(5 << 2);
    private static final MemorySegment STRING_TYPE = MemorySegment.ofAddress(16 << 2);
    private static final int VALUE_BYTES = 24;

    private final MemorySegment display;
    private final MemorySegment settings;
    /** What settings.ini or the program had said. A setting that was following the desktop has null. */
    private final Map<String, @Nullable Object> before = new HashMap<>();

    private final Map<String, Object> ours = new HashMap<>();

    Overrides(MemorySegment display) {
        this.display = display;
        settings = Natives.pointer("gtk_settings_get_for_display", display);
    }

    boolean isOn(String name) {
        return Objects.equals(read(name, true), true);
    }

    /** Returns whether XSETTINGS or the portal gives GTK a setting, and so keeps it up to date. */
    boolean isGivenByDesktop(String name, Object like) {
        return ofDesktop(name, like) != null;
    }

    /** Returns the text that a setting would have with no override. */
    String textBeneath(String name) {
        Object value = ours.containsKey(name) ? before.get(name) : read(name, "");
        return Objects.toString(value != null ? value : ofDesktop(name, ""), "");
    }

    /** Overrides a setting that is a Boolean or a String; null takes the override back. */
    void set(String name, @Nullable Object value) {
        if (value == null) {
            restore(name);
            return;
        }
        if (!ours.containsKey(name)) {
            Object earlier = read(name, value);
            before.put(name, Objects.equals(earlier, ofDesktop(name, value)) ? null : earlier);
        }
        if (!value.equals(ours.put(name, value))) {
            write(name, value);
        }
    }

    void restore() {
        List.copyOf(ours.keySet()).forEach(this::restore);
    }

    private void restore(String name) {
        Object value = ours.remove(name);
        Object earlier = before.remove(name);
        // A value that the program or libadwaita has set since then stays.
        if (value == null || !value.equals(read(name, value))) {
            return;
        }
        // A reset lets the setting follow the desktop again, but forgets what settings.ini or the program had said.
        Natives.call("gtk_settings_reset_property", settings, name);
        if (earlier != null && !earlier.equals(read(name, value))) {
            write(name, earlier);
        }
    }

    /** Reads a setting of the same type as {@code like}. */
    private @Nullable Object read(String name, Object like) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment holder = holder(arena, like);
            Natives.call("g_object_get_property", settings, name, holder);
            return take(holder, like);
        }
    }

    /** Reads what XSETTINGS or the portal now says of a setting. */
    private @Nullable Object ofDesktop(String name, Object like) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment holder = holder(arena, like);
            return Natives.integer("gdk_display_get_setting", display, name, holder) != 0 ? take(holder, like) : null;
        }
    }

    private static @Nullable Object take(MemorySegment holder, Object like) {
        if (like instanceof Boolean) {
            return Natives.integer("g_value_get_boolean", holder) != 0;
        }
        MemorySegment text = Natives.pointer("g_value_get_string", holder);
        String value = Natives.isNull(text) ? null : Natives.string(text);
        Natives.call("g_value_unset", holder);
        return value;
    }

    private void write(String name, Object value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment holder = holder(arena, value);
            Natives.call(value instanceof Boolean ? "g_value_set_boolean" : "g_value_set_string", holder, value);
            Natives.call("g_object_set_property", settings, name, holder);
            Natives.call("g_value_unset", holder);
        }
    }

    private static MemorySegment holder(Arena arena, Object like) {
        MemorySegment holder = arena.allocate(VALUE_BYTES, 8);
        Natives.call("g_value_init", holder, like instanceof Boolean ? BOOLEAN_TYPE : STRING_TYPE);
        return holder;
    }
}
