package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.format.Numbers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A player's reported state. Players do not announce their position as it advances, so it is worked out.
 *
 * @param position in microseconds, or {@link #UNKNOWN}
 * @param atNanos when the position was true
 */
record Playback(Dictionary properties, long position, long atNanos) {
    /** In the order in which players are preferred. */
    enum Status {
        PLAYING,
        PAUSED,
        STOPPED,
        UNKNOWN;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final long UNKNOWN = -1;
    static final Playback NONE = new Playback(new Dictionary(Map.of("PlaybackStatus", "Stopped")), UNKNOWN, 0);

    /** Some players put the whole picture in a data: URI. */
    private static final int MAX_ART_LENGTH = 1_000_000;

    private static final Pattern OBJECT_PATH = Pattern.compile("(?:/[A-Za-z0-9_]++){1,64}");
    private static final Map<String, String> ABILITIES = Map.of(
            "can_play", "CanPlay",
            "can_pause", "CanPause",
            "can_seek", "CanSeek",
            "can_go_next", "CanGoNext",
            "can_go_previous", "CanGoPrevious",
            "can_control", "CanControl");

    static Playback of(Dictionary properties, long nanos) {
        long position = properties.number("Position").stream()
                .mapToLong(micros -> Math.max(0, (long) micros))
                .findAny()
                .orElse(UNKNOWN);
        return new Playback(properties, position, nanos);
    }

    Playback movedTo(long micros, long nanos) {
        return new Playback(properties, Math.max(0, micros), nanos);
    }

    Status status() {
        return switch (properties.line("PlaybackStatus").toLowerCase(Locale.ROOT)) {
            case "playing" -> Status.PLAYING;
            case "paused" -> Status.PAUSED;
            case "stopped" -> Status.STOPPED;
            default -> Status.UNKNOWN;
        };
    }

    /** Returns the track's id, or empty if it has none that may be sent as an object path. */
    String track() {
        String id = metadata().text("mpris:trackid");
        return OBJECT_PATH.matcher(id).matches() && !id.endsWith("/TrackList/NoTrack") ? id : "";
    }

    String title() {
        return metadata().line("xesam:title");
    }

    String artist() {
        return metadata().line("xesam:artist");
    }

    long positionAt(long nanos) {
        if (position == UNKNOWN) {
            return UNKNOWN;
        }
        double rate = status() == Status.PLAYING ? properties.number("Rate").orElse(1) : 0;
        return withinTrack(position + (nanos - atNanos) / 1000.0 * rate);
    }

    long withinTrack(double micros) {
        return Math.clamp((long) micros, 0, length() == UNKNOWN ? Long.MAX_VALUE : length());
    }

    /** Returns the signals that change while a track plays. */
    Map<String, String> progress(long nanos) {
        long now = positionAt(nanos);
        String percent = now == UNKNOWN || length() == UNKNOWN ? "" : Numbers.fixed(100.0 * now / length(), 1);
        return Map.of("position_us", spelled(now), "progress", percent);
    }

    /** Returns all the signals; {@code player} is empty when there is none. */
    Map<String, String> signals(String player, long nanos) {
        String title = title();
        String artist = artist();
        String art = metadata().text("mpris:artUrl");
        String subject = title.isEmpty() ? player : artist.isEmpty() ? title : artist + " - " + title;
        Map<String, String> signals = new HashMap<>(progress(nanos));
        signals.put("available", player.isEmpty() ? "0" : "1");
        signals.put("state", player.isEmpty() ? "unavailable" : status().word());
        signals.put("player", player);
        signals.put("status", status().word());
        signals.put("title", title);
        signals.put("artist", artist);
        signals.put("album", metadata().line("xesam:album"));
        signals.put("art_url", art.length() > MAX_ART_LENGTH ? "" : art.strip());
        signals.put("length_us", spelled(length()));
        signals.put("summary", player.isEmpty() ? "no media" : subject + " (" + status().word() + ")");
        ABILITIES.forEach((key, property) -> signals.put(key, properties.flag(property) ? "1" : "0"));
        return signals;
    }

    private long length() {
        long length = (long) metadata().number("mpris:length").orElse(0);
        // Browsers give a live stream the largest length there is.
        return length > 0 && length < Long.MAX_VALUE ? length : UNKNOWN;
    }

    private Dictionary metadata() {
        return properties.dictionary("Metadata");
    }

    private static String spelled(long micros) {
        return micros == UNKNOWN ? "" : Long.toString(micros);
    }
}
