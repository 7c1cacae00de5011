package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.process.Programs;
import dev.livery.bar.internal.provider.BarContext;
import dev.livery.base.Text;
import dev.livery.theme.Subscription;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays one sound at a time. The sound server's own player does that, so that the bar decodes no program's file. */
final class Sounds implements AutoCloseable {
    /** The first works with PipeWire too. */
    private static final List<List<String>> PLAYERS = List.of(
            List.of("paplay", "--client-name=Livery", "--property=media.role=event"),
            List.of("pw-play", "--media-role=Notification"));

    private static final long MIN_GAP_NANOS = 1_000_000_000L;
    private static final Duration MAX_LENGTH = Duration.ofSeconds(30);

    private final BarContext context;
    private final boolean wanted;
    private @Nullable Process player;
    private Subscription limit = () -> {};
    private long playingFor;
    private long started = System.nanoTime() - MIN_GAP_NANOS;

    Sounds(BarContext context) {
        this.context = context;
        wanted = Requests.isOn(context.option("sounds").orElse("1"));
    }

    boolean canPlay() {
        return wanted && command().findAny().isPresent();
    }

    /** Plays the first that exists of these files and names, in the place of what is playing. A burst makes one sound. */
    void play(Notification notification, List<String> sounds) {
        if (!wanted || sounds.isEmpty() || System.nanoTime() - started < MIN_GAP_NANOS) {
            return;
        }
        File file = sounds.stream()
                .flatMap(sound -> find(sound).stream())
                .findFirst()
                .orElse(null);
        if (file == null) {
            context.warn("there is no sound " + Text.excerpt(sounds.getFirst()));
        } else if (!canPlay()) {
            context.warn("sounds are not played, since neither paplay nor pw-play is installed");
        } else {
            close();
            started = System.nanoTime();
            playingFor = notification.id();
            start(file);
        }
    }

    /** A ringing ends when the user or the sender closes its notification. */
    void tell(Event event) {
        if (event.notification().id() == playingFor
                && (event.reason() == Event.Reason.DISMISSED || event.reason() == Event.Reason.WITHDRAWN)) {
            close();
        }
    }

    @Override
    public void close() {
        limit.close();
        if (player != null) {
            player.destroyForcibly();
            player = null;
        }
    }

    private void start(File file) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(command(), Stream.of(file.getAbsolutePath()))
                        .toList())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(context.services().environment());
        try {
            Process process = builder.start();
            player = process;
            limit = context.after(MAX_LENGTH, this::close);
            var _ = process.onExit()
                    .thenRun(() -> context.post(() -> {
                        if (process.equals(player) && process.exitValue() != 0) {
                            context.warn(file + " cannot be played: "
                                    + builder.command().getFirst() + " ended with status " + process.exitValue());
                        }
                    }));
        } catch (IOException e) {
            context.warn(file + " cannot be played: " + Messages.describe(e));
        }
    }

    private Optional<File> find(String sound) {
        if (!sound.contains("/")) {
            String theme = context.option("sound_theme").orElse(SoundTheme.USUAL);
            return new SoundTheme(context.services().xdgDirs(), theme).find(sound);
        }
        String path = sound.startsWith("~/")
                ? context.environment("HOME").orElse("~") + sound.substring(1)
                : sound.startsWith("file:") ? Images.pathOf(sound) : sound;
        return Images.isFile(path) ? Optional.of(new File(path)) : Optional.empty();
    }

    /** Returns the words of the first player that is installed, or none. */
    private Stream<String> command() {
        Programs programs = new Programs(context.services());
        for (List<String> words : PLAYERS) {
            File program = programs.find(words.getFirst(), "").orElse(null);
            if (program != null) {
                return Stream.concat(
                        Stream.of(program.getAbsolutePath()), words.stream().skip(1));
            }
        }
        return Stream.empty();
    }
}
