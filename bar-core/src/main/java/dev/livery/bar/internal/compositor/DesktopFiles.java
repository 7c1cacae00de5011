package dev.livery.bar.internal.compositor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Services;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds an application's icon in its desktop file, on a thread of its own, since there are hundreds to read. */
public final class DesktopFiles implements AutoCloseable {
    private static final String SUFFIX = ".desktop";
    private static final int MAX_FILE_SIZE = 256 << 10;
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
        String home = services.variable("XDG_DATA_HOME")
                .or(() -> services.variable("HOME").map(path -> path + "/.local/share"))
                .orElse("");
        for (String base : (home + ":" + services.variable("XDG_DATA_DIRS").orElse("/usr/local/share:/usr/share"))
                .split(":", -1)) {
            Path folder = Path.of(base, "applications");
            for (Path file : folder.isAbsolute() ? list(folder) : List.<Path>of()) {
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

    private static Map<String, String> read(Path file) {
        Map<String, String> entry = new HashMap<>();
        try (InputStream in = Files.newInputStream(file)) {
            boolean inside = false;
            for (String line : new String(in.readNBytes(MAX_FILE_SIZE), UTF_8)
                    .replace("\ufeff", "")
                    .lines()
                    .map(String::strip)
                    .toList()) {
                int equals = line.indexOf('=');
                if (line.startsWith("[")) {
                    inside = line.equals("[Desktop Entry]");
                } else if (inside && equals > 0) {
                    entry.putIfAbsent(
                            line.substring(0, equals).strip(),
                            line.substring(equals + 1).strip());
                }
            }
            return entry;
        } catch (IOException _) {
            return Map.of();
        }
    }
}
