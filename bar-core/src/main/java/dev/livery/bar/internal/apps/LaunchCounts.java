package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.format.StoredJson;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.base.AtomicFile;
import dev.livery.base.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** How often each program was started, in {@code launches.json}. It is read for each change, as two bars may share it. */
final class LaunchCounts {
    private static final int VERSION = 1;
    private static final int MAX_MEGABYTES = 8;

    private final @Nullable Path file;
    private final Messages messages;
    private Map<String, @Nullable Object> root = new LinkedHashMap<>();
    private Map<String, @Nullable Object> counts = new LinkedHashMap<>();
    /** False once the file must be left alone. The counts then last as long as the bar. */
    private boolean usable = true;

    private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

    LaunchCounts(Services services) {
        messages = services.messages();
        file = services.xdgDirs()
                .stateHome()
                .map(state -> Path.of(state, "livery", "launches.json"))
                .orElse(null);
    }

    Map<String, Integer> read() {
        awaitWrites();
        load();
        Map<String, Integer> all = new HashMap<>();
        counts.keySet().forEach(id -> all.put(id, countOf(id)));
        return all;
    }

    /** Returns at once, since a launcher stays on the screen while its caller waits for the disk. */
    void add(String id) {
        writing = writing.thenRunAsync(
                        () -> write(id),
                        task -> Thread.ofPlatform().name("livery-launch-counts").start(task))
                .exceptionally(failure -> {
                    messages.failed(failure);
                    return null;
                });
    }

    void awaitWrites() {
        writing.join();
    }

    private void write(String id) {
        load();
        counts.put(id, countOf(id) + 1);
        root.put("version", VERSION);
        root.put("counts", counts);
        try {
            if (file != null && usable) {
                AtomicFile.write(file, StoredJson.bytes(root));
            }
        } catch (IOException e) {
            usable = false;
            messages.warn(file + " cannot be written: " + Messages.describe(e));
        }
    }

    private int countOf(String id) {
        return counts.get(id) instanceof Number count ? Math.clamp(count.longValue(), 0, Integer.MAX_VALUE - 1) : 0;
    }

    private void load() {
        if (file == null || !usable) {
            return;
        }
        root = new LinkedHashMap<>();
        counts = new LinkedHashMap<>();
        try {
            if (Files.exists(file)) {
                take(StoredJson.parse(TextFile.read(file, MAX_MEGABYTES)));
            }
        } catch (IOException e) {
            messages.warn(file + " cannot be read (" + Messages.describe(e) + "), " + setAside(file));
        }
    }

    private void take(Map<String, @Nullable Object> stored) throws IOException {
        if (!(stored.get("version") instanceof Number version)) {
            throw new IOException("it lacks a version");
        }
        if (version.longValue() > VERSION) {
            usable = false;
            messages.warn(file + " is of the newer format " + version + ", so it is left alone");
            return;
        }
        counts = StoredJson.fields(stored.get("counts"));
        root = stored;
    }

    private String setAside(Path damaged) {
        try {
            return "and is now " + AtomicFile.setAside(damaged);
        } catch (IOException _) {
            usable = false;
            return "so it is left alone";
        }
    }
}
