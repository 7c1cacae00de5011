package dev.livery.theme.linux.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileUrisTest {
    @ParameterizedTest
    @CsvSource({
        "file:///a%20b/c+d%25%23%3F, /a b/c+d%#?",
        "file:///a b/[1] 100% #2?, /a b/[1] 100% #2?",
        "file:///a%2520$1%24%5C, /a%20$1$\\",
        "file://localhost/a/, /a",
        "file:/a, /a",
        "file:///, /"
    })
    void aUriIsReadEscapedOrNot(String uri, String path) throws IOException {
        assertThat(FileUris.toPath(uri)).isEqualTo(Path.of(path));
    }

    @Test
    void aNameKeepsBytesThatAreNoText() throws IOException {
        assertThat(FileUris.toBytes(FileUris.toPath("file:///%E9%0A\u00e9")))
                .containsExactly('/', 0xe9, '\n', 0xc3, 0xa9, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sftp://server/a", "file://server/a", "trash:///a", "file:///a%00", ""})
    void whatIsNotOnThisComputerIsRefused(String uri) {
        assertThatIOException().isThrownBy(() -> FileUris.toPath(uri)).withMessageContaining("on this computer");
    }
}
