package dev.livery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JarsTest {
    private static final String EVERY_ARTIFACT = "dev.livery.architecture.Artifact#all";

    @Test
    void bomListsExactlyThePublishedModules() {
        Pom bom = new Pom(Artifact.ROOT.resolve("bom"));

        assertThat(bom.texts("version")).containsExactly(Artifact.VERSION);
        assertThat(bom.texts("dependencyManagement/dependencies/dependency/artifactId"))
                .contains("theme-core")
                .containsExactlyInAnyOrderElementsOf(
                        Artifact.allPublished().stream().map(Artifact::id).toList());
    }

    @ParameterizedTest
    @MethodSource("dev.livery.architecture.Artifact#allPublished")
    void thePublishedPomStandsAlone(Artifact artifact) throws IOException {
        assertThat(Files.readString(artifact.flattenedPom()))
                .contains("<licenses>", "<description>")
                .containsPattern("\n  <name>Livery ")
                .doesNotContain("<parent>", "<build>", "${", "<scope>test</scope>");
    }

    @Test
    void theExamplesNeedOnlyWhatIsPublished() {
        List<String> published =
                Artifact.allPublished().stream().map(Artifact::id).toList();

        assertThat(Artifact.all())
                .filteredOn(artifact -> artifact.id().startsWith("example-"))
                .isNotEmpty()
                .allSatisfy(example -> {
                    Pom pom = new Pom(example.jar().getParent().getParent());
                    List<String> groups = pom.texts("dependencies/dependency/groupId");
                    List<String> ids = pom.texts("dependencies/dependency/artifactId");

                    assertThat(pom.texts("parent")).isEmpty();
                    assertThat(pom.texts("properties/livery.version")).containsExactly(Artifact.VERSION);
                    assertThat(IntStream.range(0, ids.size())
                                    .filter(i -> groups.get(i).equals("dev.livery"))
                                    .mapToObj(ids::get))
                            .isSubsetOf(published);
                });
    }

    @ParameterizedTest
    @MethodSource(EVERY_ARTIFACT)
    void isANamedModuleThatKeepsItsInternals(Artifact artifact) {
        ModuleDescriptor module = artifact.descriptor();

        assertThat(module.isAutomatic()).as("lacks module-info.java").isFalse();
        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .noneMatch(name -> (name + ".").contains(".internal."));
    }

    @ParameterizedTest
    @MethodSource(EVERY_ARTIFACT)
    void declaresTheSameProvidersForModulePathAndClassPath(Artifact artifact) throws IOException {
        Map<String, List<String>> provided = new HashMap<>();
        artifact.descriptor().provides().forEach(provides -> provided.put(provides.service(), provides.providers()));

        assertThat(serviceFiles(artifact)).isEqualTo(provided);
    }

    private static Map<String, List<String>> serviceFiles(Artifact artifact) throws IOException {
        Map<String, List<String>> providers = new HashMap<>();
        try (FileSystem jar = FileSystems.newFileSystem(artifact.jar());
                Stream<Path> files = Files.walk(jar.getPath("/META-INF"))) {
            for (Path file : files.filter(JarsTest::isServiceFile).toList()) {
                providers.put(
                        file.getFileName().toString(),
                        Files.readAllLines(file).stream()
                                .map(line -> line.replaceAll("#.*", "").strip())
                                .filter(line -> !line.isEmpty())
                                .toList());
            }
        }
        return providers;
    }

    private static boolean isServiceFile(Path file) {
        return file.getParent().endsWith("META-INF/services");
    }
}
