package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.base.DesktopFile;
import dev.livery.base.KeyFileParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds an application's icon in its desktop file, on a thread of its own, since there are hundreds to read. */
public final class DesktopFiles implements AutoCloseable {
    private static final String SUFFIX = ".desktop";
    private static final int MAX_FILE_MEGABYTES = 1;
    private static final int MAX_FILES = 20_000;
    private static final long FRESH_NANOS = 10_000_000_000L;

    private final Services services;
    private final EventLoop loop;
    private Map<String, String> icons = Map.of();
    private long readAt = System.nanoTime() - 2 * FRESH_NANOS;

    public DesktopFiles(Services services) {
        this.services = services;
        loop = new EventLoop("livery-desktop-files", services.messages()::failed);
    }

    /** Gives {@code found} the icon's name or path, or empty, on another thread. */
    public void findIcon(String appId, Consumer<String> found) {
        loop.post(() -> {
            String key = appId.toLowerCase(Locale.ROOT);
            // It may have been installed since.
            if (!icons.containsKey(key) && System.nanoTime() - readAt > FRESH_NANOS) {
                icons = readAll();
                readAt = System.nanoTime();
            }
            found.accept(icons.getOrDefault(key, ""));
        });
    }

    @Override
    public void close() {
        loop.close();
    }

    /** A file's own name counts before its window class, and that before the last part of its name. */
    private Map<String, String> readAll() {
        Map<String, String> byName = new HashMap<>();
        Map<String, String> byClass = new HashMap<>();
        Map<String, String> all = new HashMap<>();
        List<String> bases = new ArrayList<>(services.xdgDirs().dataDirs());
        services.xdgDirs().dataHome().ifPresent(bases::addFirst);
        for (String base : bases) {
            Path folder = Path.of(base, "applications");
            for (Path file : list(folder)) {
                Map<String, String> entry = read(file);
                String icon = entry.getOrDefault("Icon", "");
                String id = folder.relativize(file).toString().replace('/', '-').toLowerCase(Locale.ROOT);
                id = id.substring(0, id.length() - SUFFIX.length());
                if (!icon.isEmpty()) {
                    icon = icon.startsWith("/") ? icon : icon.replaceFirst("\\.(png|svg|xpm)$", "");
                    byName.putIfAbsent(id, icon);
                    byClass.putIfAbsent(entry.getOrDefault("StartupWMClass", id).toLowerCase(Locale.ROOT), icon);
                    all.putIfAbsent(id.substring(id.lastIndexOf('.') + 1), icon);
                }
            }
        }
        all.putAll(byClass);
        all.putAll(byName);
        all.remove("");
        return all;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX) && Files.isRegularFile(file))
                    .limit(MAX_FILES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException _) {
            return List.of();
        }
    }

    private Map<String, String> read(Path file) {
        Map<String, String> entry = new HashMap<>();
        try {
            for (var keys = new KeyFileParser(DesktopFile.text(file.toFile(), MAX_FILE_MEGABYTES)); keys.next(); ) {
                if (keys.isEntry() && keys.group().equals("Desktop Entry")) {
                    entry.putIfAbsent(keys.key(), keys.value());
                }
            }
            return entry;
        } catch (IOException e) {
            services.messages().warn(file + ": " + Messages.describe(e));
            return Map.of();
        }
    }
}
