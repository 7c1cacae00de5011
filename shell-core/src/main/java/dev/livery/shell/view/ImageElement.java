package dev.livery.shell.view;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A PNG, JPEG, GIF or SVG picture, read in the background. It has its own size, or less in a narrow place; one that grows
 * or is given a width is scaled to fit. One that cannot be shown says why.
 */
public final class ImageElement implements Element.Other {
    private final String name;
    private final @Nullable Path file;
    private final ByteBuffer bytes;

    ImageElement(String name, @Nullable Path file, ByteBuffer bytes) {
        this.name = name;
        this.file = file;
        this.bytes = bytes;
    }

    /** Returns the picture's bytes, of which there are none if it is a file. */
    public ByteBuffer bytes() {
        return bytes.asReadOnlyBuffer();
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }
}
