package dev.livery.icons.internal.raster;

/** Artwork that is broken or past a limit. The renderer adds its origin, and throws the public exception. */
public final class ArtworkException extends RuntimeException {
    ArtworkException(String message) {
        super(message);
    }

    ArtworkException(String message, Throwable cause) {
        super(message, cause);
    }
}
