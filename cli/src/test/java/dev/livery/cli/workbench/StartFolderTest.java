package dev.livery.cli.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFolderTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        // The working directory, the last folder, the argument and the result; a dot is the home folder.
        "a, , , a",
        "a, b, , b",
        "., b, , b",
        "a, b, ., a",
        "., b, a, a",
        "a, b, x.txt, a",
        "a, b, ../b/x.txt, b",
        "., b, a/x.txt, b",
        "a, ., , a"
    })
    void theFolderOfAStart(String working, String last, String argument, String expected) throws IOException {
        Files.createDirectory(home.resolve("a"));
        StartFolder start =
                new StartFolder(Stream.ofNullable(argument).map(Path::of).toList(), inHome(working), home);

        assertThat(start.choose(Optional.ofNullable(last).map(this::inHome))).isEqualTo(inHome(expected));
    }

    private Path inHome(String name) {
        return home.resolve(name).normalize();
    }
}
