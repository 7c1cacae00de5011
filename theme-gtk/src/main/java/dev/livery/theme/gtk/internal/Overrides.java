package dev.livery.theme.gtk.internal;

import dev.livery.gtk.GtkSettings;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import java.lang.foreign.Arena;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes to GTK's settings that can be taken back. */
final class Overrides {

    private final GdkDisplay display;
    private final GtkSettings settings;
    /** What settings.ini or the program had set. A setting that was following the desktop has null. */
    private final Map<String, @Nullable Object> before = new HashMap<>();

    private final Map<String, Object> ours = new HashMap<>();

    Overrides(GdkDisplay display) {
        this.display = display;
        settings = GtkSettings.getForDisplay(display);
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
        // A reset lets the setting follow the desktop again, but forgets what settings.ini or the program had set.
        settings.resetProperty(name);
        if (earlier != null && !earlier.equals(read(name, value))) {
            write(name, earlier);
        }
    }

    /** Reads a setting of the same type as {@code like}. */
    private @Nullable Object read(String name, Object like) {
        try (Arena arena = Arena.ofConfined()) {
            GValue holder = holder(arena, like);
            settings.getProperty(name, holder);
            return take(holder, like);
        }
    }

    /** Reads what XSETTINGS or the portal now says of a setting. */
    private @Nullable Object ofDesktop(String name, Object like) {
        try (Arena arena = Arena.ofConfined()) {
            GValue holder = holder(arena, like);
            return display.getSetting(name, holder) ? take(holder, like) : null;
        }
    }

    private static @Nullable Object take(GValue holder, Object like) {
        if (like instanceof Boolean) {
            return holder.getBoolean();
        }
        String value = holder.getString();
        holder.unset();
        return value;
    }

    private void write(String name, Object value) {
        try (Arena arena = Arena.ofConfined()) {
            GValue holder = holder(arena, value);
            if (value instanceof Boolean flag) {
                holder.setBoolean(flag);
            } else {
                holder.setString((String) value);
            }
            settings.setProperty(name, holder);
            holder.unset();
        }
    }

    private static GValue holder(Arena arena, Object like) {
        return new GValue(arena, like instanceof Boolean ? GType.BOOLEAN : GType.STRING);
    }
}
