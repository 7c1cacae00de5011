package dev.livery.theme.gtk.internal;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to GTK's settings that can be taken back. */
final class Overrides {
    private static final MemorySegment BOOLEAN_TYPE = MemorySegment.ofAddress(5 << 2);
    private static final MemorySegment STRING_TYPE = MemorySegment.ofAddress(16 << 2);
    private static final int VALUE_BYTES = 24;

    private final MemorySegment settings;
    private final Map<String, @Nullable Object> before = new HashMap<>();
    private final Map<String, Object> ours = new HashMap<>();

    Overrides(MemorySegment settings) {
        this.settings = settings;
    }

    /** Overrides a setting that is a Boolean or a String; null takes the override back. */
    void set(String name, @Nullable Object value) {
        if (value == null) {
            restore(name);
            return;
        }
        if (!ours.containsKey(name)) {
            before.put(name, read(name, value));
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
            if (like instanceof Boolean) {
                return Natives.integer("g_value_get_boolean", holder) != 0;
            }
            MemorySegment text = Natives.pointer("g_value_get_string", holder);
            String value = Natives.isNull(text) ? null : Natives.string(text);
            Natives.call("g_value_unset", holder);
            return value;
        }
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
