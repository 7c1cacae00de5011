package dev.livery.architecture;

import static dev.livery.testdesktop.TestDesktop.jdkTool;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A JavaFX program that shows no icons is built and run with neither {@code icons} nor jsvg. */
class OptionalIconsTest {
    private static final Set<String> MODULES = Set.of("theme-fx", "theme-core", "base", "tomlj");
    private static final String PATH = Stream.concat(
                    Artifact.all().stream()
                            .filter(artifact -> MODULES.contains(artifact.id()))
                            .map(Artifact::jar),
                    Artifact.libraries().stream()
                            .filter(jar -> jar.getFileName().toString().matches("(javafx|juniversalchardet)-.*")))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator, "classes" + File.pathSeparator, ""));

    @ParameterizedTest
    @CsvSource({"--module-path, --module=plainfx/plainfx.Main", "--class-path, plainfx.Main"})
    @Tag("display")
    void theWindowIsThemedAndAnIconSaysWhatItLacks(String kindOfPath, String main) {
        Path sources = Artifact.ROOT.resolve("support/architecture/src/test/resources/plainfx");
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            desktop.run(
                            jdkTool("javac"),
                            "--module-path=" + PATH,
                            "-d",
                            "classes",
                            sources.resolve("module-info.java").toString(),
                            sources.resolve("plainfx/Main.java").toString())
                    .orThrow();
            Result result = desktop.run(jdkTool("java"), "-Dprism.order=sw", kindOfPath, PATH, main)
                    .orThrow();

            assertThat(result.err()).doesNotContain("Exception", "NoClassDefFoundError");
            assertThat(result.out()).startsWith("0x88c0d0ff\nFxIcon needs dev.livery:icons");
        }
    }

    @Test
    void mavenDoesNotPassTheDependencyOn() {
        Pom pom = new Pom(Artifact.ROOT.resolve("theme-fx"));

        assertThat(pom.texts("dependencies/dependency/optional")).containsExactly("true");
    }
}
