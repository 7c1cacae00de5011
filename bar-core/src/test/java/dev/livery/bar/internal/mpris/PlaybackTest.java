package dev.livery.bar.internal.mpris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.dbus.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void thePositionAdvancesAtTheRateAndEndsWithTheTrack() {
        Map<String, Object> track = Map.of(
                "mpris:length",
                10_000_000L,
                "xesam:title",
                " A\n song ",
                "xesam:artist",
                List.of("One", " ", "Two"),
                "xesam:album",
                "Songs",
                "mpris:artUrl",
                "file:///a  b.png");
        Playback playing =
                of(Map.of("PlaybackStatus", "Playing", "Position", 1_000_000L, "Rate", 2.0, "Metadata", track));
        assertThat(playing.signals("mpv", 2 * SECOND))
                .containsEntry("position_us", "5000000")
                .containsEntry("progress", "50.0")
                .containsEntry("album", "Songs")
                .containsEntry("art_url", "file:///a  b.png")
                .containsEntry("summary", "One, Two - A song (playing)");
        assertThat(playing.progress(60 * SECOND)).containsEntry("progress", "100.0");
        assertThat(of(Map.of("PlaybackStatus", "Paused", "Position", 5L)).signals("mpv", SECOND))
                .containsEntry("position_us", "5")
                .containsEntry("progress", "")
                .containsEntry("summary", "mpv (paused)");
    }

    @Test
    void onlyAnObjectPathIsSentBackAsATrack() {
        assertThat(track("/org/mpd/Tracks/7")).isEqualTo("/org/mpd/Tracks/7");
        for (String id : List.of(
                "spotify:track:7",
                "/a/",
                "/a-b",
                "",
                "/a".repeat(100_000),
                "/org/mpris/MediaPlayer2/TrackList/NoTrack")) {
            assertThat(track(id)).isEmpty();
        }
    }

    @Test
    void anyValuesGiveWellFormedSignals() {
        List<Object> values = List.of(
                "Playing",
                "",
                "x" + "🎵".repeat(2000),
                -5L,
                7L,
                Long.MAX_VALUE,
                Long.MIN_VALUE,
                Double.NaN,
                -1e300,
                1e300,
                true,
                new byte[2],
                List.of(1L, "a"),
                Map.of(1L, 2L));
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            Map<String, Object> all = new HashMap<>();
            for (String key : List.of(
                    "PlaybackStatus", "Position", "Rate", "CanSeek", "mpris:length", "xesam:title", "xesam:artist")) {
                all.put(key, new Variant("v", values.get(random.nextInt(values.size()))));
            }
            all.put("Metadata", Map.copyOf(all));
            Map<String, String> signals = of(all).signals("mpv", SECOND);
            assertThat(signals.keySet()).isEqualTo(Playback.NONE.signals("", 0).keySet());
            assertThat(signals.get("position_us") + signals.get("length_us")).matches("\\d*");
            assertThat(signals.get("progress")).matches("|\\d?\\d\\.\\d|100\\.0");
            assertThat(signals.get("title")).hasSizeLessThanOrEqualTo(1000).doesNotContainPattern("\\p{Cs}");
        }
    }

    private static String track(String id) {
        return of(Map.of("Metadata", Map.of("mpris:trackid", id))).track();
    }

    private static Playback of(Map<String, Object> properties) {
        return Playback.of(new Dictionary(properties), 0);
    }
}
