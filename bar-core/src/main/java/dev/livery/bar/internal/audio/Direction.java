package dev.livery.bar.internal.audio;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that differs between playing and recording. */
enum Direction {
    OUTPUT("sink", 0x1, "audio-volume-"),
    INPUT("source", 0x2, "microphone-sensitivity-");

    /** The word in libpulse's function names, and the key of the device's description. */
    final String noun;

    final int subscriptionMask;
    private final String icons;

    Direction(String noun, int subscriptionMask, String icons) {
        this.noun = noun;
        this.subscriptionMask = subscriptionMask;
        this.icons = icons;
    }

    String defaultDevice() {
        return "@DEFAULT_" + noun.toUpperCase(Locale.ROOT) + "@";
    }

    /** With no microphone, the server's default source is the monitor of a sink. */
    boolean accepts(Device device) {
        return this == OUTPUT || !device.paired();
    }

    Map<String, String> signals(@Nullable Device device) {
        if (device == null) {
            return Map.of("volume", "0", "muted", "0", noun, "", "state", "unavailable", "icon", icon(0));
        }
        return Map.of(
                "volume",
                Long.toString(device.percent()),
                "muted",
                device.muted() ? "1" : "0",
                noun,
                device.description(),
                "state",
                device.muted() ? "muted" : "normal",
                "icon",
                icon(device.muted() ? 0 : device.percent()));
    }

    private String icon(long percent) {
        return icons + (percent == 0 ? "muted" : percent <= 33 ? "low" : percent <= 66 ? "medium" : "high")
                + "-symbolic";
    }
}
