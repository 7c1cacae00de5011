package dev.livery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeptSamplesTest {
    private static final Pattern SAMPLE = Pattern.compile("[\\w-]+-\\d\\.(json|toml)");

    @Test
    void theManualListsExactlyTheSamplesAndATestReadsEach() throws IOException {
        List<String> samples = new ArrayList<>();
        for (Artifact artifact : Artifact.all()) {
            Path tests = artifact.jar().getParent().resolveSibling("src/test");
            for (Path resource : files(tests.resolve("resources"))) {
                String name = resource.getFileName().toString();
                if (SAMPLE.matcher(name).matches()) {
                    samples.add(name);
                    assertThat(files(tests.resolve("java")))
                            .as("a test that reads " + name)
                            .anySatisfy(
                                    test -> assertThat(Files.readString(test)).contains('"' + name + '"'));
                }
            }
        }

        String manual = Files.readString(Artifact.ROOT.resolve("docs/releasing.md"));
        assertThat(samples)
                .isNotEmpty()
                .hasSameElementsAs(
                        SAMPLE.matcher(manual).results().map(MatchResult::group).toList());
    }

    private static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
