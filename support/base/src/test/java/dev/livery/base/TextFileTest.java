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

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkSelectsTheEncodingAndIsLeftOut(String charset) throws IOException {
        Path file = save("\ufeffcaf\u00e9\r\n\ud83d\ude00".getBytes(charset));

        assertThat(TextFile.read(file, 1)).isEqualTo("caf\u00e9\r\n\ud83d\ude00");
        assertThat(TextFile.hasByteOrderMark(file)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "\u00e9t\u00e9"})
    void aFileWithNoMarkIsUtf8(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), text);

        assertThat(TextFile.read(file, 1)).isEqualTo(text);
        assertThat(TextFile.hasByteOrderMark(file)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithNoMarkIsRefused(String charset) throws IOException {
        Path file = save("a = '\u00e9'".getBytes(charset));

        assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessageContainingAll("f:1: has NUL bytes", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aBadByteIsNamedWithItsLine(String end) throws IOException {
        Path file = save(("a" + end + "\u00e9 ").getBytes(ISO_8859_1));

        assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessageContaining("f:2: is not valid UTF-8");
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path file = save(new byte[(1 << 20) + 1]);

        assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessage(file + ": is larger than the limit of 1 MB");
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("f"), bytes);
    }
}
