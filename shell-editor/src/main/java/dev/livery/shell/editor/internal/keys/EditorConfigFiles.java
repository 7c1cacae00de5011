package dev.livery.shell.editor.internal.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.ResourcePropertiesService;
import org.ec4j.core.model.EditorConfig;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .editorconfig} files above a file. */
final class EditorConfigFiles {
    private static final int MAX_BYTES = 1 << 20;

    private EditorConfigFiles() {}

    /**
     * Returns the properties that apply to a file, in lower case.
     *
     * @throws IllegalArgumentException naming the file, the line and the fault, if one is not well formed
     */
    static Map<String, String> propertiesOf(Path file) throws IOException {
        // Most files have none, and need not pay for loading the library.
        return hasAny(file.toAbsolutePath().getParent()) ? read(file) : Map.of();
    }

    private static boolean hasAny(@Nullable Path folder) {
        return folder != null && (Files.exists(folder.resolve(".editorconfig")) || hasAny(folder.getParent()));
    }

    private static Map<String, String> read(Path file) throws IOException {
        Map<String, String> values = new HashMap<>();
        ResourcePropertiesService.builder()
                .cache((config, loader) -> load(Path.of(config.getPath().toString())))
                .build()
                .queryProperties(Resource.Resources.ofPath(file.toAbsolutePath(), UTF_8))
                .getProperties()
                .forEach((name, property) -> values.put(
                        name, String.valueOf(property.getSourceValue()).toLowerCase(Locale.ROOT)));
        return values;
    }

    private static EditorConfig load(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
            throw new IOException(file + " is not a regular file of at most 1 MB");
        }
        // Unlike other editors, the library refuses a tab within a line, and a comment that is not UTF-8.
        String text =
                new String(Files.readAllBytes(file), UTF_8).replace('\t', ' ').replace("\uFEFF", "");
        ErrorHandler errors = (context, error) -> {
            if (error.getErrorType().isSyntaxError()) {
                throw new IllegalArgumentException(file + ":" + error.getStart().getLine() + ": " + error.getMessage());
            }
        };
        return EditorConfigLoader.of(Version.CURRENT, PropertyTypeRegistry.default_(), errors)
                .load(Resource.Resources.ofString(".editorconfig", text));
    }
}
