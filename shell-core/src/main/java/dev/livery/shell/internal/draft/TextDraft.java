package dev.livery.shell.internal.draft;

import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Unsaved text. It is stored as JSON, since its file's encoding may be unable to hold it. */
public record TextDraft(
        String key, String name, Encoding encoding, String base, Position caret, Lines text, Map<String, ?> unknown)
        implements Draft {
    private static final int VERSION = 1;
    private static final int MAX_PIECE_LENGTH = 1 << 20;

    /** Reads a draft, or throws an {@link IllegalArgumentException} that names the line and the key. */
    public static TextDraft parse(String json) {
        Fields fields = Json.read(json, VERSION);
        String charset = fields.text("encoding");
        if (!Encoding.isKnown(charset)) {
            throw fields.wrong("encoding", "is not one that this runtime has");
        }
        if (!fields.has("text")) {
            throw fields.wrong("text", "is missing");
        }
        return new TextDraft(
                fields.text("key"),
                fields.text("name"),
                new Encoding(Charset.forName(charset), fields.flag("bom", false)),
                fields.text("base"),
                Position.of((int) fields.number("line"), (int) fields.number("column")),
                Lines.parse(String.join("", fields.texts("text")).replace('\0', '\u2400')),
                fields.rest());
    }

    @Override
    public String format() {
        return Editors.TEXT_VIEW;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write(toJson());
    }

    public byte[] toJson() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("version", VERSION);
        fields.put("key", key);
        fields.put("name", name);
        fields.put("encoding", encoding.charset().name());
        fields.put("bom", encoding.bom());
        fields.put("base", base);
        fields.put("line", caret.line());
        fields.put("column", caret.column());
        unknown.forEach(fields::putIfAbsent);
        fields.put("text", pieces(text.fileText()));
        return Json.bytes(fields);
    }

    /** The parser limits the length of one string. */
    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (int from = 0; from < text.length(); from += MAX_PIECE_LENGTH) {
            pieces.add(text.substring(from, Math.min(text.length(), from + MAX_PIECE_LENGTH)));
        }
        return pieces;
    }
}
