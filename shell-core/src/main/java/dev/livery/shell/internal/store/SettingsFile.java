package dev.livery.shell.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.AtomicFile;
import dev.livery.shell.Failures;
import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.FormatVersions;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.internal.json.NewerVersionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Texts by key in a JSON file that other instances and people may also write. Only a valid file is ever replaced. */
public final class SettingsFile {
    private static final int MAX_BYTES = 1 << 20;

    private final Path path;
    private final Consumer<String> notices;
    private final boolean stores;
    private volatile @Nullable Content content;
    /** The content holds changes that the file lacks. */
    private boolean ahead;

    private record Content(int schema, Map<String, String> values, Map<String, ?> unknown) {
        static final Content EMPTY = new Content(1, Map.of(), Map.of());
    }

    /** Reads nothing yet. Unless it {@code stores}, it leaves the disk as it is. */
    public SettingsFile(Path path, boolean stores, Consumer<String> notices) {
        this.path = path;
        this.stores = stores;
        this.notices = notices;
    }

    public Map<String, String> values() {
        return content().values();
    }

    /** Returns the version of the values' meaning, which is their owner's affair. */
    public int schema() {
        return content().schema();
    }

    /** Changes the values as the file has them now. A failure is a notice, and the change then holds in memory. */
    public synchronized void change(int schema, Consumer<Map<String, String>> edit) {
        Content before = content();
        IOException failure = null;
        try {
            Content onDisk = stores ? read() : before;
            before = ahead ? before : onDisk;
        } catch (IOException e) {
            failure = e;
        }
        Map<String, String> values = new TreeMap<>(before.values());
        edit.accept(values);
        int kept = before.values().isEmpty() ? schema : Math.max(schema, before.schema());
        Content next = new Content(kept, Collections.unmodifiableMap(values), before.unknown());
        byte[] bytes = toJson(next).getBytes(UTF_8);
        if (bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException(path.getFileName() + " would be larger than 1 MB");
        }
        content = next;
        try {
            if (stores && failure == null) {
                AtomicFile.write(path, bytes);
            }
        } catch (IOException e) {
            failure = e;
        }
        ahead = failure != null;
        if (failure != null) {
            notices.accept("A setting was not saved in " + path + ": " + Failures.describe(failure) + ".");
        }
    }

    /** Does not wait for a change that another thread is writing, since each key in an editor asks. */
    private Content content() {
        Content known = content;
        return known != null ? known : firstContent();
    }

    private synchronized Content firstContent() {
        if (content == null) {
            try {
                content = read();
            } catch (IOException e) {
                notices.accept(path + " cannot be used: " + Failures.describe(e) + ".");
                content = Content.EMPTY;
            }
        }
        return content;
    }

    private Content read() throws IOException {
        if (!Files.exists(path)) {
            return Content.EMPTY;
        }
        if (!Files.isRegularFile(path) || Files.size(path) > MAX_BYTES) {
            throw new IOException("it is not a regular file of at most 1 MB");
        }
        try {
            return parse(Json.read(Json.decode(Files.readAllBytes(path)), FormatVersions.SETTINGS));
        } catch (NewerVersionException newer) {
            throw new IOException(newer.getMessage(), newer);
        } catch (IllegalArgumentException damaged) {
            String fate = stores ? " It is kept as " + AtomicFile.setAside(path).getFileName() + "." : "";
            notices.accept(path + " is damaged: " + damaged.getMessage() + "." + fate);
            return Objects.requireNonNullElse(content, Content.EMPTY);
        }
    }

    private static Content parse(Fields top) {
        int schema = top.has("schema") ? (int) top.number("schema") : 1;
        Map<String, String> values = top.has("values") ? top.object("values").scalars() : Map.of();
        return new Content(schema, values, top.rest());
    }

    private static String toJson(Content content) {
        Map<String, @Nullable Object> top = new LinkedHashMap<>();
        top.put("version", FormatVersions.SETTINGS);
        top.put("schema", content.schema());
        top.put("values", content.values());
        top.putAll(content.unknown());
        return Json.write(top);
    }
}
