package dev.livery.theme.fx;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Scene;
import javax.imageio.ImageIO;

/** Keeps what the tests draw, in the folder that the property {@code livery.pictures} names. */
final class Pictures {
    private Pictures() {}

    static void keep(Scene scene, String name) {
        String folder = System.getProperty("livery.pictures");
        if (folder != null) {
            BufferedImage picture = DrawnText.picture(scene);
            try {
                Path file = Files.createDirectories(Path.of(folder)).resolve(name + ".png");
                ImageIO.write(picture, "png", file.toFile());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
