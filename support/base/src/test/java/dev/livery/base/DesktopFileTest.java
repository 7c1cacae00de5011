package dev.livery.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesktopFileTest {
    @TempDir
    Path folder;

    @Test
    void aBadByteCostsOnlyItself() throws IOException {
        Path file = save("a\u00e9b".getBytes(ISO_8859_1));

        assertThat(DesktopFile.text(file, 1)).isEqualTo("a\ufffdb");
        assertThat(DesktopFile.text(file.toFile(), 1)).isEqualTo("a\ufffdb");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void utf16IsRefusedByName(String charset) throws IOException {
        assertRefused(save("[G]".getBytes(charset)), "UTF-16");
    }

    @Test
    void nulBytesInOnePlaceAreLeftToTheParser() throws IOException {
        assertThat(DesktopFile.text(save("\0\0\n[G]\nk=v".getBytes(ISO_8859_1)), 1))
                .endsWith("k=v");
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        assertRefused(save(new byte[(1 << 20) + 1]), "larger than 1 MB");
    }

    @Test
    void aFolderIsRefused() {
        assertRefused(folder, "not a regular file");
    }

    @Test
    void aMissingFileIsNamedAsSuch() {
        assertRefused(folder.resolve("absent"), "no such file");
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> DesktopFile.text(file, 1)).hasMessageContaining(cause);
        assertThatThrownBy(() -> DesktopFile.text(file.toFile(), 1)).hasMessageContaining(cause);
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("f"), bytes);
    }
}
