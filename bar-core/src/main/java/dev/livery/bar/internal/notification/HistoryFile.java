package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.AtomicFile;
import dev.livery.base.Text;
import dev.livery.theme.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The history and the do-not-disturb switch, in {@code history.json}. */
final class HistoryFile {
    private static final int VERSION = 1;
    private static final int MAX_MEGABYTES = 8;

    record Content(List<Notification> rows, boolean undisturbed) {
        static final Content EMPTY = new Content(List.of(), false);
    }

    private final Path file;
    private Map<String, Object> unknown = Map.of();
    private Content saved = Content.EMPTY;
    private boolean writable;
    private boolean swept;

    HistoryFile(Path folder) {
        file = folder.resolve("history.json");
    }

    /** Sets a damaged file aside. One that is newer, or cannot be moved, is never written. */
    Content load(Consumer<String> warn) {
        try {
            if (Files.exists(file)) {
                Map<String, Object> root = JsonTree.parse(TextFile.read(file, MAX_MEGABYTES));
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
        return saved;
    }

    boolean isWritable() {
        return writable;
    }

    void save(Content content) throws IOException {
        if (!writable || content.equals(saved)) {
            return;
        }
        if (!swept) {
            // The folder's lock makes this the only writer.
            AtomicFile.removeLeftovers(file);
            swept = true;
        }
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("version", VERSION);
        root.put("dnd", content.undisturbed());
        root.put("history", content.rows().stream().map(HistoryFile::written).toList());
        root.putAll(unknown);
        AtomicFile.write(file, JsonTree.bytes(root));
        saved = content;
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
            Map<String, Object> row = JsonTree.fields(each);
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

    private static Map<String, Object> written(Notification notification) {
        Map<String, Object> row = new LinkedHashMap<>();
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
    private static String text(Map<String, Object> fields, String name) {
        return Objects.toString(fields.remove(name), "");
    }

    private static long number(Map<String, Object> fields, String name, long usual) throws IOException {
        String written = text(fields, name);
        try {
            return written.isEmpty() ? usual : Long.parseLong(written);
        } catch (NumberFormatException e) {
            throw new IOException(name + " must be a whole number, not " + Text.excerpt(written), e);
        }
    }
}
