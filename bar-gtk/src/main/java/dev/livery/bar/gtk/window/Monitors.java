package dev.livery.bar.gtk.window;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The display's monitors, as a window's {@code output} names them. */
public final class Monitors {
    /** The handle is good until the list next changes. */
    record Monitor(MemorySegment handle, String connector) {
        boolean answersTo(String name) {
            String wanted = name.toLowerCase(Locale.ROOT);
            return Stream.of("description", "model", "manufacturer")
                    .anyMatch(part -> text("gdk_monitor_get_" + part, handle)
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted));
        }
    }

    private Monitors() {}

    public static MemorySegment list() {
        return Natives.pointer("gdk_display_get_monitors", Natives.pointer("gdk_display_get_default"));
    }

    static List<Monitor> all() {
        List<Monitor> monitors = new ArrayList<>();
        MemorySegment list = list();
        for (int i = 0; i < Natives.integer("g_list_model_get_n_items", list); i++) {
            MemorySegment monitor = Natives.pointer("g_list_model_get_item", list, i);
            monitors.add(new Monitor(monitor, text("gdk_monitor_get_connector", monitor)));
            Natives.call("g_object_unref", monitor);
        }
        return monitors;
    }

    /** Finds a monitor by its index from 0, its connector, or a part of its description. */
    static Optional<Monitor> find(List<Monitor> monitors, String output) {
        double index = Numbers.parse(output);
        if (index >= 0 && index < monitors.size()) {
            return Optional.of(monitors.get((int) index));
        }
        return monitors.stream()
                .filter(monitor -> monitor.connector().equalsIgnoreCase(output))
                .findFirst()
                .or(() -> monitors.stream()
                        .filter(monitor -> Double.isNaN(index) && monitor.answersTo(output))
                        .findFirst());
    }

    private static String text(String getter, MemorySegment monitor) {
        MemorySegment text = Natives.pointer(getter, monitor);
        return Natives.isNull(text) ? "" : Natives.string(text);
    }
}
