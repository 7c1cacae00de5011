package dev.livery.bar.internal.waybar.sheet;

import java.util.Map;
import java.util.regex.Pattern;

/** Respells the few selectors that GTK 4, or the bar's widgets, know by another name. */
final class Selectors {
    private static final Pattern NAME = Statement.inCode(":nth-child\\((?:first|last)\\)|[.#:]?[\\w[^\\x00-\\x7f]-]++");

    private static final Map<String, String> RENAMED = Map.of(
            ":prelight", ":hover",
            ":insensitive", ":disabled",
            ":inconsistent", ":indeterminate",
            ":focused", ":focus",
            ":nth-child(first)", ":first-child",
            ":nth-child(last)", ":last-child",
            "menu", ".tray-menu",
            "menuitem", ".tray-menu-item",
            ".sink-muted", ".muted");

    /** A script may print these classes too, so they are renamed only beside the module's id. */
    private static final Map<String, String> OF_PRIVACY =
            Map.of(".screenshare", ".screen", ".audio-in", ".microphone", ".audio-out", ".playback");

    private Selectors() {}

    static String convert(String selectors) {
        Map<String, String> more = selectors.contains("#privacy") ? OF_PRIVACY : Map.of();
        return Statement.replace(selectors, NAME, name -> {
            // GTK 3 took .2 for the class of clock#2. GTK 4 would drop the whole rule.
            if (name.group().matches("(?s)[.#]-?[0-9].*")) {
                return name.group().replaceFirst("[0-9]", "\\\\3$0 ");
            }
            return RENAMED.getOrDefault(name.group(), more.getOrDefault(name.group(), name.group()));
        });
    }
}
