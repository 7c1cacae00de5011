package dev.livery.bar.gtk.window;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.glib.GListModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The display's monitors, as a window's {@code output} names them. */
public final class Monitors {
    /** The handle is good until the list next changes. It is null where the compositor chooses. */
    record Monitor(@Nullable GdkMonitor handle, String connector) {

        long address() {
            return handle == null ? 0 : handle.address();
        }

        /** A description holds the connector, so only a name of several words is looked for there: DP-1 is not eDP-1. */
        boolean isCalled(String name) {
            return name.equals("*") || connector.equalsIgnoreCase(name) || (name.contains(" ") && answersTo(name));
        }

        boolean answersTo(String name) {
            String wanted = name.toLowerCase(Locale.ROOT);
            return handle != null
                    && Stream.of(handle.getDescription(), handle.getModel(), handle.getManufacturer())
                            .anyMatch(part ->
                                    orEmpty(part).toLowerCase(Locale.ROOT).contains(wanted));
        }
    }

    private Monitors() {}

    public static GListModel list() {
        return GdkDisplay.requireDefault().getMonitors();
    }

    static List<Monitor> all() {
        List<Monitor> monitors = new ArrayList<>();
        GListModel list = list();
        for (int i = 0; i < list.getNItems(); i++) {
            GdkMonitor monitor = GdkMonitor.cast(Objects.requireNonNull(list.getItem(i)));
            monitors.add(new Monitor(monitor, orEmpty(monitor.getConnector())));
            monitor.unref();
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

    /** Keeps those that the first fitting name admits. {@code !} excludes, and a list of only those admits the rest. */
    static List<Monitor> among(List<Monitor> monitors, List<String> names) {
        boolean admitsOthers = names.stream().allMatch(name -> name.startsWith("!"));
        return monitors.stream()
                .filter(monitor -> names.stream()
                        .filter(name -> monitor.isCalled(name.substring(name.startsWith("!") ? 1 : 0)))
                        .findFirst()
                        .map(name -> !name.startsWith("!"))
                        .orElse(admitsOthers))
                .toList();
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
