package dev.livery.bar.gtk.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What Waybar calls the button of a workspace. That differs by compositor, and sheets often have rules for several. */
final class WaybarTags {
    private static final Set<String> SHARED = Set.of("urgent", "persistent");

    private WaybarTags() {}

    /** Takes a tag's own classes, and whether its workspace is on the bar's monitor. */
    static List<String> classes(String compositor, List<String> own, boolean here) {
        List<String> classes =
                new ArrayList<>(own.stream().filter(SHARED::contains).toList());
        boolean focused = own.contains("focused");
        boolean visible = own.contains("visible");
        boolean occupied = own.contains("occupied");
        classes.add("flat");
        classes.add(hasBox(compositor) ? "" : "text-button");
        classes.add(occupied ? "" : "empty");
        classes.addAll(
                switch (compositor) {
                    case "sway", "i3" ->
                        List.of(focused ? "focused" : "", visible ? "visible" : "", here ? "current_output" : "");
                    case "niri" ->
                        List.of(focused ? "focused" : "", visible ? "active" : "", here ? "current_output" : "");
                    case "river" -> List.of(visible ? "focused" : "", occupied ? "occupied" : "");
                    case "hyprland" ->
                        List.of(focused ? "active" : "", visible ? "visible" : "", here ? "hosting-monitor" : "");
                    default -> List.of(visible ? "active" : "");
                });
        classes.removeIf(String::isEmpty);
        return classes;
    }

    /** Whether there is a box between the button and its label. A theme gives such a button less padding. */
    static boolean hasBox(String compositor) {
        return !Set.of("sway", "i3", "niri", "river").contains(compositor);
    }

    static String id(String compositor, String workspace) {
        return (compositor.equals("i3") ? "sway" : compositor) + "-workspace-" + workspace;
    }
}
