package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.StoredJson;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.AtomicFile;
import dev.livery.base.Text;
import dev.livery.base.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The history and the do-not-disturb switch, in {@code history.json} or the file that it links to. */
final class HistoryFile {
    private static final int VERSION = 1;
    private static final int MAX_MEGABYTES = 8;

    record Content(List<Notification> rows, boolean doNotDisturb) {
        static final Content EMPTY = new Content(List.of(), false);
    }

    private final Path file;
    private Map<String, @Nullable Object> unknown = Map.of();
    private Content saved = Content.EMPTY;
    private boolean writable;

    HistoryFile(Path folder) {
        file = folder.resolve("history.json");
    }

    /** Sets a damaged file aside. One that is newer, or cannot be moved, is never written. */
    Content load(Consumer<String> warn) {
        try {
            if (Files.exists(file)) {
                Map<String, @Nullable Object> root = StoredJson.parse(TextFile.read(file, MAX_MEGABYTES));
                long version = number(root, "version", 0);
                if (version > VERSION) {
                    warn.accept(file + " is of the newer format " + version
                            + ", so it is left alone and the history will not be saved");
                    return saved;
                }
                if (version < 1 || !(root.remove("history") instanceof List<?> rows)) {
                    throw new IOException("it lacks a version or a history");
                }
                saved = new Content(read(rows), text(root, "dnd").equals("true"));
                unknown = root;
            }
            writable = true;
        } catch (IOException | RuntimeException e) {
            warn.accept(file + " cannot be read (" + Messages.describe(e) + "), " + setAside());
        }
        removeLeftovers(warn);
        return saved;
    }

    boolean isWritable() {
        return writable;
    }

    void save(Content content) throws IOException {
        if (!writable || content.equals(saved)) {
            return;
        }
        Map<String, @Nullable Object> root = new LinkedHashMap<>();
        root.put("version", VERSION);
        root.put("dnd", content.doNotDisturb());
        root.put("history", content.rows().stream().map(HistoryFile::written).toList());
        root.putAll(unknown);
        AtomicFile.write(file, StoredJson.bytes(root));
        saved = content;
    }

    /** The folder's lock makes this the only writer, so a partial file is that of a bar that was killed. */
    private void removeLeftovers(Consumer<String> warn) {
        try {
            AtomicFile.removeLeftovers(file);
        } catch (IOException e) {
            warn.accept("the partial files of " + file + " cannot be removed: " + Messages.describe(e));
        }
    }

    private String setAside() {
        try {
            Path aside = AtomicFile.setAside(file);
            writable = true;
            return "and is now " + aside;
        } catch (IOException _) {
            return "so the history will not be saved";
        }
    }

    private static List<Notification> read(List<?> rows) throws IOException {
        Map<Long, Notification> byId = new LinkedHashMap<>();
        for (Object each : rows.subList(0, Math.min(rows.size(), Inbox.ROWS))) {
            Map<String, @Nullable Object> row = StoredJson.fields(each);
            Notification read = new Notification(
                    number(row, "id", 0),
                    text(row, "app_name"),
                    text(row, "summary"),
                    Body.ofMarkup(text(row, "body_markup")),
                    Markup.plain(text(row, "icon")),
                    Notification.Urgency.of(text(row, "urgency")),
                    number(row, "time", 0),
                    new Notification.Hints(
                            text(row, "category"),
                            text(row, "desktop_entry"),
                            text(row, "tag"),
                            Notification.Hints.progress(text(row, "progress"))),
                    row);
            if (read.id() < 1 || byId.put(read.id(), read) != null) {
                throw new IOException("a row has no id of its own");
            }
        }
        return List.copyOf(byId.values());
    }

    private static Map<String, @Nullable Object> written(Notification notification) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("id", notification.id());
        row.put("time", notification.time());
        row.put("app_name", notification.appName());
        row.put("summary", notification.summary());
        row.put("body_markup", notification.body().markup());
        row.put("icon", notification.icon());
        row.put("urgency", notification.urgency().word());
        row.put("category", notification.hints().category());
        row.put("desktop_entry", notification.hints().desktopEntry());
        row.put("tag", notification.hints().tag());
        row.put("progress", notification.hints().progress());
        row.putAll(notification.unknown());
        return row;
    }

    /** Takes a field out, so that the unknown ones remain. */
    private static String text(Map<String, @Nullable Object> fields, String name) {
        return Objects.toString(fields.remove(name), "");
    }

    private static long number(Map<String, @Nullable Object> fields, String name, long fallback) throws IOException {
        String written = text(fields, name);
        try {
            return written.isEmpty() ? fallback : Long.parseLong(written);
        } catch (NumberFormatException e) {
            throw new IOException(name + " must be a whole number, not " + Text.excerpt(written), e);
        }
    }
}
