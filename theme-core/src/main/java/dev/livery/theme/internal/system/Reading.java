package dev.livery.theme.internal.system;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The readers' answers at one moment. */
public final class Reading {
    final Map<String, String> environment;
    final List<String> diagnostics;
    /** The applicable readers, lowest priority first. */
    private final List<Answer> answers = new ArrayList<>();

    /** The readers that overran when they were last asked again. */
    private final Set<ThemeReader> slow = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Answer(
            ThemeReader reader,
            String name,
            int priority,
            @Nullable DesktopSettings settings) {}

    private Reading(Map<String, String> environment, List<String> diagnostics) {
        this.environment = environment;
        this.diagnostics = diagnostics;
    }

    public static Reading take(Map<String, String> environment) {
        ModelWarmUp.begin();
        return take(new HashMap<>(environment), false);
    }

    static Reading empty(Map<String, String> environment) {
        return new Reading(environment, new ArrayList<>());
    }

    /** Returns the desktop's mode, or light if no reader knows it. */
    public static ColorMode mode(Map<String, String> environment) {
        return take(environment, true).mode();
    }

    private ColorMode mode() {
        ColorMode mode = ColorMode.LIGHT;
        for (Answer answer : answers) {
            if (answer.settings() != null) {
                mode = answer.settings().mode().orElse(mode);
            }
        }
        return mode;
    }

    private static Reading take(Map<String, String> environment, boolean modeOnly) {
        Reading reading = empty(environment);
        for (ReaderCall call : Discovery.callAll(environment, modeOnly, reading.diagnostics)) {
            DesktopSettings settings = call.await(reading.diagnostics);
            if (call.isApplicable()) {
                int place = 0;
                while (place < reading.answers.size()
                        && reading.answers.get(place).priority() < call.priority()) {
                    place++;
                }
                reading.answers.add(place, new Answer(call.reader, call.name(), call.priority(), settings));
            }
        }
        if (reading.answers.isEmpty()) {
            MissingReader.warnOnce();
        }
        return reading;
    }

    /**
     * Asks the same readers again. One that fails keeps its last answer, so that a hiccup repaints nothing; one that is
     * stalled wakes {@code loop} when it recovers, so that the change is not lost.
     */
    public Reading again(ChangeLoop loop) {
        Reading next = new Reading(environment, new ArrayList<>());
        List<ReaderCall> calls = new ArrayList<>();
        for (Answer answer : answers) {
            calls.add(new ReaderCall(answer.reader(), environment, false));
        }
        for (int i = 0; i < calls.size(); i++) {
            Answer last = answers.get(i);
            ReaderCall call = calls.get(i);
            DesktopSettings settings = call.await(next.diagnostics);
            // One retry only, or a reader that is always too slow would be polled for ever.
            if (call.wasSkipped() || (call.overran() && !slow.contains(last.reader()))) {
                call.whenFree(loop);
            }
            if (call.overran()) {
                next.slow.add(last.reader());
            }
            next.answers.add(
                    settings == null ? last : new Answer(last.reader(), last.name(), last.priority(), settings));
        }
        return next;
    }

    /** Has each reader wake {@code loop}. */
    public void watch(ChangeLoop loop) {
        for (Answer answer : answers) {
            Threads.start("livery-theme-reader", () -> {
                try {
                    loop.own(Objects.requireNonNull(
                            answer.reader().watch(ReadRequest.of(environment, Reading::log), loop)));
                } catch (IOException | RuntimeException | LinkageError e) {
                    log(answer.name() + ": changes will not be noticed: " + e);
                }
                // The desktop may have changed before the watch stood.
                loop.run();
            });
        }
    }

    DesktopSettings merged() {
        DesktopSettings.Builder merged = DesktopSettings.builder();
        for (Answer answer : answers) {
            DesktopSettings settings = answer.settings();
            if (settings != null && !settings.isEmpty()) {
                merged.addAll(settings);
                ColorMode mode = settings.mode().orElse(null);
                if (mode != null) {
                    merged.mode(mode, settings.modeOrigin().orElse(answer.name()));
                }
            }
        }
        return merged.build();
    }

    /** Returns all values, a later one winning. Colours stay in the variant for which their own reader read them. */
    List<DesktopSettings.Value> values() {
        ColorMode active = mode();
        List<DesktopSettings.Value> values = new ArrayList<>();
        for (Answer answer : answers) {
            DesktopSettings settings = answer.settings();
            if (settings != null) {
                ColorMode own = settings.mode().orElse(active);
                for (DesktopSettings.Value value : settings.values()) {
                    boolean bound = value.mode() == null
                            && value.value() instanceof Rgba
                            && !value.key().equals(ThemeKeys.DEFAULTS_ACCENT_COLOR);
                    values.add(
                            bound ? new DesktopSettings.Value(own, value.key(), value.value(), value.origin()) : value);
                }
            }
        }
        return values;
    }

    private static void log(String diagnostic) {
        System.getLogger("dev.livery.theme").log(System.Logger.Level.DEBUG, diagnostic);
    }
}
