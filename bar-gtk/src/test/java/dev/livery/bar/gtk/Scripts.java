package dev.livery.bar.gtk;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The Python programs among the tests' resources. */
final class Scripts {

    private Scripts() {}

    /** Copies one into a desktop's home, and returns where it is. */
    static Path copy(String name, TestDesktop desktop) throws IOException {
        Path script = desktop.home().resolve(name);
        try (InputStream source = Objects.requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
            Files.copy(source, script);
        }
        return script;
    }
}
