package dev.livery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** NOTICE.md names all that comes from others, in backquotes. */
class NoticeTest {
    @Test
    void namesEveryLibraryThatTheCommandRunsWith() throws IOException {
        Path repository = Path.of(System.getProperty("livery.downloaded"));
        String jars = Files.readString(Artifact.ROOT.resolve("cli/target/runtime-jars.txt"));

        List<String> libraries = Stream.of(jars.strip().split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> jar.startsWith(repository) && !jar.startsWith(repository.resolve("dev/livery")))
                .map(jar -> jar.getParent().getParent().getFileName().toString())
                .toList();

        assertNamed(libraries, "picocli");
    }

    @Test
    void namesEveryLibraryThatIsRepackaged() {
        List<String> libraries = Artifact.allPublished().stream()
                .map(artifact -> new Pom(artifact.jar().getParent().getParent()))
                .flatMap(pom -> pom
                        .texts("build/plugins/plugin/executions/execution/configuration/artifactItems/"
                                + "artifactItem/artifactId")
                        .stream())
                .toList();

        assertNamed(libraries, "luaj-jse");
    }

    @Test
    void namesEveryFolderOfArtwork() throws IOException {
        List<String> folders = new ArrayList<>();
        for (Artifact artifact : Artifact.all()) {
            try (ZipFile jar = new ZipFile(artifact.jar().toFile())) {
                jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches("(?i).*\\.(svgz?|png|jpe?g|gif|ico|[ot]tf|woff2?)"))
                        .forEach(name -> folders.add(name.replaceAll(".*/([^/]+)/[^/]+", "$1")));
            }
        }

        assertNamed(folders, "material");
    }

    private static void assertNamed(List<String> names, String known) {
        assertThat(names).contains(known);
        assertThat(Artifact.ROOT.resolve("NOTICE.md"))
                .content()
                .contains(
                        names.stream().distinct().map(name -> "`" + name + "`").toList());
    }
}
