package dev.livery.bar.internal.config;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Finds the files that a configuration names as images. Icons' names and URIs are the toolkit's to find. */
public final class ImagePaths {
    private static final List<String> ENDINGS =
            List.of(".png", ".svg", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".ico", ".xpm", ".avif");

    private final Path folder;
    private final String home;

    /** Takes the configuration's folder, and what {@code ~} stands for. */
    public ImagePaths(Path folder, String home) {
        this.folder = folder;
        this.home = home;
    }

    /** Returns whether a source is meant as a file, and not as an icon's name. */
    public static boolean isFile(String source) {
        int dot = source.lastIndexOf('.');
        return source.contains("/")
                || (dot > 0 && ENDINGS.contains(source.substring(dot).toLowerCase(Locale.ROOT)));
    }

    /** Returns the source to show. As with the style sheet, the working directory comes before the configuration's. */
    String find(String given, Consumer<String> complain) {
        String source = given.strip();
        boolean isUri = source.contains("://") || source.startsWith("data:") || source.startsWith("file:");
        if (isUri || !isFile(source)) {
            return given;
        }
        File file = new File(source.startsWith("~/") ? home + source.substring(1) : source);
        if (file.isFile()) {
            return given;
        }
        File beside = file.isAbsolute() ? file : new File(folder.toFile(), source);
        if (beside.isFile()) {
            return beside.getPath();
        }
        complain.accept("there is no image " + beside);
        return given;
    }
}
