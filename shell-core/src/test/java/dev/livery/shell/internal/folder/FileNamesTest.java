package dev.livery.shell.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.livery.theme.Platform;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "' ', LINUX, empty",
        ".., LINUX, dots",
        "../a, LINUX, /",
        "a\tb, LINUX, control",
        "a:b, WINDOWS, :",
        "a., WINDOWS, end with",
        "Nul.txt, WINDOWS, device"
    })
    void aBadNameGetsItsCause(String name, Platform platform, String cause) {
        assertThat(FileNames.problemOf(name, platform)).contains(cause);
    }

    @Test
    void theLimitCountsBytes() {
        assertThat(FileNames.problemOf("a".repeat(255), Platform.LINUX)).isEmpty();
        assertThat(FileNames.problemOf("\u00e9".repeat(128), Platform.LINUX)).contains("too long");
    }

    @Test
    void aRenameReplacesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "mine");
        for (Path taken : List.of(
                Files.writeString(folder.resolve("A"), "theirs"),
                Files.createDirectory(folder.resolve("empty")),
                Files.createLink(folder.resolve("hard"), file),
                Files.createSymbolicLink(folder.resolve("dangling"), Path.of("nothing")))) {
            assertThatExceptionOfType(FileAlreadyExistsException.class).isThrownBy(() -> FileNames.rename(file, taken));
        }

        assertThat(file).hasContent("mine");
        assertThat(folder.resolve("A")).hasContent("theirs");
    }
}
