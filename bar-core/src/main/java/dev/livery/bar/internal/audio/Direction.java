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
        boolean muted = device != null && device.muted();
        long percent = device == null ? 0 : device.percent();
        Hardware hardware = device == null ? Hardware.UNKNOWN : device.hardware();
        return Map.ofEntries(
                Map.entry("volume", Long.toString(percent)),
                Map.entry("muted", muted ? "1" : "0"),
                Map.entry(noun, device == null ? "" : device.description()),
                Map.entry("id", device == null ? "" : device.name()),
                Map.entry("state", device == null ? "unavailable" : muted ? "muted" : "normal"),
                Map.entry("icon", icon(muted ? 0 : percent)),
                Map.entry("kind", hardware.kind()),
                Map.entry("port", hardware.port()),
                Map.entry("form_factor", hardware.formFactor()),
                Map.entry("bluetooth", hardware.bluetooth() ? "1" : "0"));
    }

    private String icon(long percent) {
        return icons + (percent == 0 ? "muted" : percent <= 33 ? "low" : percent <= 66 ? "medium" : "high")
                + "-symbolic";
    }
}
