package dev.livery.icons;

import dev.livery.icons.internal.lookup.Match;
import dev.livery.theme.spi.IconData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The file that an {@link IconTheme} chose. Two are equal if they are the same file. */
public final class IconFile {
    private final Match match;
    private final Consumer<String> faults;
    private @Nullable IconData data;

    IconFile(Match match, Consumer<String> faults) {
        this.match = match;
        this.faults = faults;
    }

    /** Returns the name that was found, which may be a fallback or have gained an ending such as {@code -rtl}. */
    public String name() {
        return match.name();
    }

    /** Returns the file's path, with links left as they are, or nothing for a resource inside an archive. */
    public Optional<Path> path() {
        return Optional.ofNullable(match.path());
    }

    public URI uri() {
        return match.uri();
    }

    /** Returns whether the file's name marks it as a shape to be drawn in the text colour. */
    public boolean isSymbolic() {
        return match.isSymbolic();
    }

    /**
     * Returns the artwork, which is read once.
     *
     * @throws IconException naming the file, if it is gone, unreadable or too large
     */
    public synchronized IconData load() {
        if (data == null) {
            try {
                data = match.read().withOrigin(toString());
            } catch (IOException e) {
                String message = this + ": " + e.getMessage();
                faults.accept(message);
                throw new IconException(message, e);
            }
        }
        return data;
    }

    void preload() {
        ForkJoinPool.commonPool().execute(() -> {
            try {
                load();
            } catch (IconException e) {
                // It is among the theme's diagnostics, and the caller's own load throws it again.
            }
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IconFile that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the path, or else the URI. */
    @Override
    public String toString() {
        Path path = match.path();
        return path != null ? path.toString() : uri().toString();
    }
}
