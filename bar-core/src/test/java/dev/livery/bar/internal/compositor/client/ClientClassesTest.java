package dev.livery.bar.internal.compositor.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientClassesTest {
    /** These run with no compositor too. */
    private static final List<String> ALWAYS_LOADED = List.of("Detection", "ClientClasses", "package-info");

    @Test
    void everyClassOfThePackageGetsIntoTheCache() throws IOException {
        Path sources = Path.of("src/main/java", Backend.class.getPackageName().replace('.', '/'));
        try (Stream<Path> files = Files.list(sources)) {
            List<String> names = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> !ALWAYS_LOADED.contains(name))
                    .toList();

            assertThat(ClientClasses.load()).map(Class::getSimpleName).containsAll(names);
        }
    }
}
