package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.PathText;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The keys by which tabs and drafts name documents. */
final class DocumentKeys {
    static final String FILE = "file:";
    static final String UNTITLED = "untitled:";

    private DocumentKeys() {}

    static String of(Path file) {
        return FILE + PathText.toText(file);
    }

    static @Nullable Path fileOf(String key) {
        return key.startsWith(FILE) ? PathText.parse(key.substring(FILE.length())) : null;
    }

    /** Spells a key as this run does. The run that stored it may have had another locale. */
    static String respelled(String key) {
        if (!key.contains("///") && key.chars().allMatch(c -> c < 0x80)) {
            return key;
        }
        try {
            Path file = fileOf(key);
            return file == null ? key : of(file);
        } catch (InvalidPathException e) {
            return key;
        }
    }
}
