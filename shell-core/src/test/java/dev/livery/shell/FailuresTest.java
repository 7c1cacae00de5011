package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    private final IOException denied = new AccessDeniedException("/data/a.csv");

    @TempDir
    Path folder;

    @Test
    void aMissingFileIsMoreThanItsPath() {
        Path absent = folder.resolve("absent.csv");
        assertThat(Failures.describe(catchThrowable(() -> Files.readString(absent))))
                .isEqualTo(absent + ": no such file or folder");
    }

    @Test
    void aWrongEncodingIsNamed() throws IOException {
        Path file = Files.write(folder.resolve("latin.csv"), new byte[] {(byte) 0xe9, 'a'});
        assertThat(Failures.describe(catchThrowable(() -> Files.readString(file))))
                .isEqualTo("the text is not in the expected encoding");
    }

    @Test
    void wrappersAreLeftOut() {
        Throwable wrapped = new InvocationTargetException(
                new ExecutionException(new CompletionException(new UncheckedIOException(denied))));
        assertThat(Failures.describe(wrapped)).isEqualTo("/data/a.csv: permission denied");
    }

    @Test
    void aWrappersOwnWordsStandBeforeTheCause() {
        assertThat(Failures.describe(new IllegalStateException("No index.", denied)))
                .isEqualTo("No index: /data/a.csv: permission denied");
    }

    @Test
    void aCauseThatItsWrapperQuotesIsToldOnce() {
        assertThat(Failures.describe(new IllegalStateException("cannot read " + denied.getMessage(), denied)))
                .isEqualTo("cannot read /data/a.csv: permission denied");
    }

    @Test
    void anExceptionWithNoMessageGoesByItsName() {
        assertThat(Failures.describe(new IllegalStateException(" "))).isEqualTo("IllegalStateException");
    }

    @Test
    void aLackOfMemoryIsNamed() {
        assertThat(Failures.describe(new OutOfMemoryError("Java heap space")))
                .isEqualTo("out of memory: Java heap space");
    }

    @Test
    void aCircleOfCausesEnds() {
        IOException inner = new IOException("inner");
        IOException outer = new IOException("outer", inner);
        inner.initCause(outer);
        assertThat(Failures.describe(outer)).isEqualTo("outer: inner");
    }
}
