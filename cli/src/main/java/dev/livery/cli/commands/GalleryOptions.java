package dev.livery.cli.commands;

import dev.livery.cli.console.Display;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Image;
import dev.livery.gallery.Gallery;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import picocli.CommandLine.Option;

/** The flag that chooses a gallery. */
final class GalleryOptions {
    enum Toolkit {
        FX,
        GTK,
        SWING
    }

    @Option(
            names = "--toolkit",
            paramLabel = "fx|gtk|swing",
            description = "The toolkit that draws. Default: fx, if installed.")
    Toolkit toolkit = Image.drawsOnlyWithGtk() ? Toolkit.GTK : Toolkit.FX;

    void screenshot(ThemeChoice choice, Path file) {
        try {
            find().screenshot(choice, file);
        } catch (IOException e) {
            throw Failure.cannotWrite(file, e);
        }
    }

    Optional<String> whyNoDisplay() {
        Display display = new Display(System.getenv());
        return toolkit == Toolkit.GTK ? display.whyMissingWithWayland() : display.whyMissing();
    }

    Gallery find() {
        String name = toolkit.name().toLowerCase(Locale.ROOT);
        List<String> others = new ArrayList<>();
        for (Gallery gallery : ServiceLoader.load(Gallery.class)) {
            if (gallery.toolkit().equals(name)) {
                return gallery;
            }
            others.add(gallery.toolkit());
        }
        throw new Failure("no gallery for " + name + " is installed; there is one for: " + String.join(", ", others));
    }
}
