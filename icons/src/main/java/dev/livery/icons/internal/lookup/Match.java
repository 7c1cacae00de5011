package dev.livery.icons.internal.lookup;

import dev.livery.icons.internal.raster.ArtworkException;
import dev.livery.icons.internal.raster.ImageFiles;
import dev.livery.icons.internal.raster.ImageFormat;
import dev.livery.icons.internal.raster.Pixels;
import dev.livery.theme.spi.IconData;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that a lookup chose. */
public final class Match {
    private static final int MAX_MEGABYTES = 8;

    private final Folder folder;
    private final String directory;
    private final String name;
    private final Suffix suffix;

    Match(Listing listing, String name, int file) {
        this.folder = listing.folder();
        this.directory = listing.directories().get(Listing.directory(file));
        this.name = name;
        this.suffix = Listing.suffix(file);
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return folder.path(directory, name.concat(suffix.text));
    }

    public URI uri() {
        return folder.uri(directory, name.concat(suffix.text));
    }

    public boolean isSymbolic() {
        return suffix == Suffix.SYMBOLIC_PNG || (suffix == Suffix.SVG && Names.isSymbolic(name));
    }

    /** Reads the file. An exception's message says what is wrong with it. */
    public IconData read() throws IOException {
        Path path = path();
        if (path != null && !Files.isRegularFile(path)) {
            throw new IOException("is not a file, or is a link that leads to none");
        }
        byte[] bytes;
        try (InputStream in =
                path != null ? Files.newInputStream(path) : uri().toURL().openStream()) {
            bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        } catch (AccessDeniedException e) {
            throw new IOException("permission denied", e);
        }
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new IOException("is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        try {
            return artwork(bytes);
        } catch (ArtworkException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Applications install every format under every ending, so the ending decides only for unknown content. */
    private IconData artwork(byte[] bytes) {
        ImageFormat format = ImageFormat.of(bytes)
                .orElse(
                        switch (suffix) {
                            case SVG -> ImageFormat.SVG;
                            case PNG, SYMBOLIC_PNG -> ImageFormat.PNG;
                            case XPM -> ImageFormat.XPM;
                        });
        if (format == ImageFormat.SVG) {
            return IconData.svg(bytes, isSymbolic());
        }
        if (format == ImageFormat.PNG) {
            return IconData.png(bytes, isSymbolic());
        }
        Pixels pixels = ImageFiles.read(bytes, format);
        return IconData.rgba(pixels.width(), pixels.height(), pixels.rgba(), isSymbolic());
    }
}
