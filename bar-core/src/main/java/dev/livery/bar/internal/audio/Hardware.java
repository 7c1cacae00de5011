package dev.livery.bar.internal.audio;

import java.util.List;
import java.util.Locale;

/**
 * What a sink or a source leads to.
 *
 * @param port the name of the active port, such as {@code analog-output-headphones}
 * @param unplugged whether that port is known to have nothing in it
 */
record Hardware(String port, String formFactor, boolean bluetooth, boolean unplugged) {
    static final Hardware UNKNOWN = new Hardware("", "", false, false);

    /** A word to look for, and its kind. The first wins, since a headphone is no phone. */
    private static final List<List<String>> KINDS = List.of(
            List.of("headphone", "headphones"),
            List.of("headset", "headset"),
            List.of("hands-free", "hands-free"),
            List.of("handsfree", "hands-free"),
            List.of("speaker", "speaker"),
            List.of("hdmi", "hdmi"),
            List.of("webcam", "webcam"),
            List.of("mic", "microphone"),
            List.of("car", "car"),
            List.of("hifi", "hifi"),
            List.of("portable", "portable"),
            List.of("phone", "phone"));

    String kind() {
        String words = (port + " " + formFactor).toLowerCase(Locale.ROOT);
        return KINDS.stream()
                .filter(kind -> words.contains(kind.getFirst()))
                .map(List::getLast)
                .findFirst()
                .orElse("");
    }

    String icon(Direction direction) {
        return switch (kind()) {
            case "headphones" -> "audio-headphones-symbolic";
            case "headset", "hands-free" -> "audio-headset-symbolic";
            case "hdmi" -> "video-display-symbolic";
            case "webcam" -> "camera-web-symbolic";
            case "phone" -> "phone-symbolic";
            default -> direction == Direction.OUTPUT ? "audio-speakers-symbolic" : "audio-input-microphone-symbolic";
        };
    }
}
