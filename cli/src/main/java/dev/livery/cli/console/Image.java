package dev.livery.cli.console;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** What the running image from {@code scripts/package} holds. A checkout is no image, and has everything. */
public final class Image {
    private static final String FOLDER = System.getProperty("livery.image", "");
    private static final Properties CONTENTS = read();

    private Image() {}

    public static boolean isRunning() {
        return !FOLDER.isEmpty();
    }

    public static boolean has(String command) {
        return !isRunning() || listed("commands").contains(command);
    }

    public static boolean hasToolkit(String toolkit) {
        return !isRunning() || listed("toolkits").contains(toolkit);
    }

    public static boolean drawsOnlyWithGtk() {
        return !hasToolkit("fx");
    }

    /** Returns the message for a part that was left out. */
    public static String lacks(String part) {
        return part + " is not in this image (" + CONTENTS.getProperty("name") + "), which has: "
                + String.join(", ", listed("commands"));
    }

    /** Returns the folder of plugins for all who use the image. */
    public static Optional<Path> plugins() {
        return Optional.of(Path.of(FOLDER, "plugins")).filter(folder -> isRunning() && Files.isDirectory(folder));
    }

    /** Returns the advice for a missing GTK, given the command that installs it in a checkout. */
    public static String howToGetGtk(String inCheckout) {
        return (isRunning() ? Path.of(FOLDER, "bin", "livery-install-gtk").toString() : inCheckout)
                + " installs it from conda-forge.";
    }

    private static List<String> listed(String key) {
        return List.of(CONTENTS.getProperty(key, "").split(",", -1));
    }

    private static Properties read() {
        Properties contents = new Properties();
        if (isRunning()) {
            Path file = Path.of(FOLDER, "image.conf");
            try (Reader in = Files.newBufferedReader(file)) {
                contents.load(in);
            } catch (IOException e) {
                throw new Failure(file + ": cannot be read", e);
            }
        }
        return contents;
    }
}
