package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.Failures;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What {@code .editorconfig} says about each text. Other threads read it, and the text gets its tab width. */
final class EditorConfigs {
    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(2);

    /** How long a key waits if an earlier answer can stand in. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private final Workbench workbench;
    private final Map<TextDocument, State> states = new WeakHashMap<>();
    private final Set<String> reported = new HashSet<>();

    private static final class State {
        volatile @Nullable Map<String, String> known;

        @Nullable
        FutureTask<Map<String, String>> read;

        /** A key has waited for this read in vain. */
        boolean stalled;
    }

    EditorConfigs(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The format asks that a value which is not understood be ignored. */
    static Optional<Integer> size(Map<String, String> config, String key) {
        return Optional.ofNullable(config.get(key))
                .filter(value -> value.matches("\\d{1,2}"))
                .map(Integer::valueOf)
                .filter(size -> size >= 1 && size <= Indent.MAX_SIZE);
    }

    static Optional<Integer> tabWidth(Map<String, String> config) {
        return size(config, "tab_width").or(() -> size(config, "indent_size"));
    }

    /** Reads the files again, and does not wait. */
    void refresh(TextDocument document) {
        document.path().ifPresent(file -> start(document, file));
    }

    /** Reads the files again, so that a change applies at once. A stalled drive holds up one key, and no more. */
    Map<String, String> of(TextDocument document) {
        Path file = document.path().orElse(null);
        if (file == null) {
            return Map.of();
        }
        State state = start(document, file);
        Map<String, String> known = state.known;
        try {
            if (state.read != null && !state.stalled) {
                return state.read.get((known == null ? FIRST_PATIENCE : PATIENCE).toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (ExecutionException e) {
            report(Failures.describe(e.getCause() == null ? e : e.getCause()));
            return Map.of();
        } catch (TimeoutException e) {
            state.stalled = true;
            if (known == null) {
                report("the drive of " + file + " does not answer");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return known == null ? Map.of() : known;
    }

    private State start(TextDocument document, Path file) {
        State state = states.computeIfAbsent(document, same -> new State());
        if (state.read == null || state.read.isDone()) {
            state.stalled = false;
            state.read = new FutureTask<>(() -> {
                Map<String, String> config = EditorConfigFiles.propertiesOf(file);
                state.known = config;
                workbench.runLater(() -> document.setTabWidth(tabWidth(config).orElse(0)));
                return config;
            });
            Thread.ofPlatform().daemon().name("livery-editorconfig").start(state.read);
        }
        return state;
    }

    private void report(String fault) {
        if (reported.add(fault)) {
            workbench.notice(Severity.WARNING, "The indent does not follow .editorconfig: " + fault);
        }
    }
}
