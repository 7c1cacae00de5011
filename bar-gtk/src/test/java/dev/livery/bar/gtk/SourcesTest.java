package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What keeps the bar's start short, and no compiler checks. */
class SourcesTest {

    @Test
    void noClassOfJavaGiIsNamed() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("org.gnome.", ".proxy()"));
        }
    }
}
