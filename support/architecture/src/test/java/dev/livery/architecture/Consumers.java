package dev.livery.architecture;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The Maven projects in the {@code consumers} resource, built outside the checkout with a repository of their own. */
record Consumers(Path folder) {

    static Consumers build(TestDesktop desktop) throws IOException {
        Path maven = UsersMaven.install(desktop);
        Path folder = desktop.home().resolve("consumers");
        Path sources = Artifact.ROOT.resolve("support/architecture/src/test/resources/consumers");
        desktop.run("cp", "-R", sources.toString(), folder.toString()).orThrow();

        desktop.start(
                        maven.toString(),
                        "--file=" + folder.resolve("pom.xml"),
                        "-Dlivery.version=" + Artifact.VERSION,
                        "-Djavafx.version="
                                + new Pom(Artifact.ROOT)
                                        .texts("properties/javafx.version")
                                        .getFirst(),
                        "package")
                .awaitExit(Duration.ofMinutes(5))
                .orThrow();
        return new Consumers(folder);
    }

    Path jar(String project) {
        return folder.resolve(project + "/target/" + project + ".jar");
    }

    /** Returns the folder of the jars that Maven says the project needs to run. */
    Path lib(String project) {
        return folder.resolve(project + "/target/lib");
    }

    List<Path> dependencies(String project) throws IOException {
        try (Stream<Path> jars = Files.list(lib(project))) {
            return jars.toList();
        }
    }
}
