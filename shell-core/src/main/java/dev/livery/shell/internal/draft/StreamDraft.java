package dev.livery.shell.internal.draft;

import dev.livery.base.AtomicFile;
import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's unsaved content. Its file holds a JSON object, a NUL byte, and then what the plugin wrote.
 *
 * @param body null for a draft that is on disk already, whose content {@link Drafts#open} gives
 */
public record StreamDraft(
        String key, String name, String format, String base, Map<String, ?> unknown, AtomicFile.@Nullable Content body)
        implements Draft {
    private static final int VERSION = 1;
    private static final int MAX_HEADER_BYTES = 1 << 20;

    /** Reads as far as the content, or throws an {@link IllegalArgumentException} that names the fault. */
    static StreamDraft readHeader(InputStream in) throws IOException {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        for (int next = in.read(); next != 0; next = in.read()) {
            if (next < 0 || header.size() == MAX_HEADER_BYTES) {
                throw new IllegalArgumentException("its header has no end");
            }
            header.write(next);
        }
        Fields fields = Json.read(Json.decode(header.toByteArray()), VERSION);
        return new StreamDraft(
                fields.text("key"), fields.text("name"), fields.text("view"), fields.text("base"), fields.rest(), null);
    }

    /** Lets go of the plugin's code and content. */
    public StreamDraft withoutBody() {
        return new StreamDraft(key, name, format, base, unknown, null);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("version", VERSION);
        fields.put("key", key);
        fields.put("name", name);
        fields.put("view", format);
        fields.put("base", base);
        unknown.forEach(fields::putIfAbsent);
        out.write(Json.bytes(fields));
        out.write(0);
        Objects.requireNonNull(body).writeTo(out);
    }
}
