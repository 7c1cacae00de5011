package dev.livery.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gtk.base.Libraries;
import java.nio.file.Path;
import java.util.List;

/** The GTK that {@code scripts/test} installs, which comes with its GIR files and headers. */
final class Prefix {

    private Prefix() {}

    static Path file(String name) {
        Path file = Path.of(System.getProperty("livery.gtk"), name);
        assertThat(file).as("a file that scripts/test --install-only installs").exists();
        return file;
    }

    static void loadLibraries() {
        for (String name : List.of("libgtk-4.so.1", "libgtk4-layer-shell.so.0", "libadwaita-1.so.0")) {
            Libraries.load(file("lib"), name);
        }
    }
}
