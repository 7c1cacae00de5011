package dev.livery.shell.internal.document;

import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.StreamDraft;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a kind of content is read and written, on any thread. The views of one format share a file's document.
 *
 * @param <T> the content
 */
sealed interface Format<T> permits TextFormat, StreamFormat {
    Task.Progress UNWATCHED = new Task.Progress() {
        @Override
        public void report(double fraction) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** A draft's content, and the version that a file with just that content has, if that is known. */
    record Restored<T>(T content, String version) {}

    /** Opens the content of a {@link StreamDraft}. */
    interface Body {
        InputStream open() throws IOException;
    }

    /** Returns what its drafts name as their format. */
    String id();

    boolean canWrite();

    /** Returns the content of a new file, or null if there is no such thing. */
    @Nullable
    T blank();

    /**
     * Reads a file.
     *
     * @param like earlier content, whose encoding is to be used
     * @param known a version that need not be parsed again, or empty
     */
    FileSnapshot<T> read(Path file, @Nullable T like, String known, Task.Progress progress);

    /** Returns whether a file of this version can be written, but not read back. */
    default boolean isTooLarge(String version) {
        return false;
    }

    boolean same(T one, T other);

    byte[] encode(T content) throws IOException;

    /** Returns the content in an encoding that holds every character, unless it has one or has no encoding. */
    default Optional<T> asUnicode(T content) {
        return Optional.empty();
    }

    /** Describes a draft at no cost; it is written later. */
    Draft draft(String key, String name, String base, Map<String, ?> unknown, T content, Position caret);

    Restored<T> restore(Draft draft, Body body, Task.Progress progress) throws IOException;
}
