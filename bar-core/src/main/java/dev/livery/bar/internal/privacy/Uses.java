package dev.livery.bar.internal.privacy;

import dev.livery.bar.internal.audio.SoundUsers;
import dev.livery.bar.internal.provider.Options;
import dev.livery.bar.spi.ProviderContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Joins what the sound server, which may be PulseAudio, says of sound with what PipeWire says of video. */
final class Uses {
    private final ProviderContext context;
    private final List<String> ignored;
    /** The programs, by what they use. What no server tells of is left out. */
    private final Map<String, List<String>> users = new HashMap<>();

    private boolean soundKnown;

    Uses(ProviderContext context) {
        this.context = context;
        ignored = Options.names(context, "ignore");
    }

    static Map<String, String> signals(Map<String, List<String>> users) {
        Map<String, String> values = new HashMap<>();
        values.put("state", users.isEmpty() ? "unavailable" : "idle");
        for (String use : List.of("microphone", "screen", "camera", "playback")) {
            List<String> programs = users.getOrDefault(use, List.of());
            values.put(use, programs.isEmpty() ? "0" : "1");
            values.put(use + "_apps", String.join(", ", programs));
            if (!programs.isEmpty() && !use.equals("playback")) {
                values.put("state", "active");
            }
        }
        return values;
    }

    void start() {
        SoundUsers.follow(
                context,
                sound -> context.post(() -> {
                    soundKnown = true;
                    put("microphone", sound.map(SoundUsers::recording));
                    put("playback", sound.map(SoundUsers::playing));
                    publish();
                }));
        new PipeWire(
                        context,
                        video -> context.post(() -> {
                            put("screen", video.map(VideoGraph.Viewers::screen));
                            put("camera", video.map(VideoGraph.Viewers::camera));
                            publish();
                        }))
                .start();
    }

    private void put(String use, Optional<List<String>> programs) {
        users.remove(use);
        programs.ifPresent(names -> users.put(
                use,
                names.stream()
                        .filter(name -> !ignored.contains(name.toLowerCase(Locale.ROOT)))
                        .distinct()
                        .sorted()
                        .toList()));
    }

    private void publish() {
        if (soundKnown || !users.isEmpty()) {
            context.publish(signals(users));
        }
    }
}
