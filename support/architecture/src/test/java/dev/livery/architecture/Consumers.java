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
        Path repository = desktop.home().resolve("repository");
        publishTo(repository);
        Path folder = desktop.home().resolve("consumers");
        Path sources = Artifact.ROOT.resolve("support/architecture/src/test/resources/consumers");
        desktop.run("cp", "-R", sources.toString(), folder.toString()).orThrow();

        desktop.withEnv("JAVA_HOME", System.getProperty("java.home"))
                .withEnv("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .start(
                        System.getProperty("livery.maven"),
                        "--batch-mode",
                        "--quiet",
                        "--file=" + folder.resolve("pom.xml"),
                        "-Dmaven.repo.local=" + repository,
                        "-Ddownloaded="
                                + Path.of(System.getProperty("livery.downloaded"))
                                        .toUri(),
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

    /** Lays out what {@code mvn install} would, less the parent POM, which no consumer may need. */
    private static void publishTo(Path repository) throws IOException {
        publish(repository, "bom", "pom", Artifact.ROOT.resolve("bom/pom.xml"));
        for (Artifact artifact : Artifact.allPublished()) {
            publish(repository, artifact.id(), "jar", artifact.jar());
            publish(repository, artifact.id(), "pom", artifact.flattenedPom());
        }
    }

    private static void publish(Path repository, String id, String extension, Path file) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/livery/" + id + "/" + Artifact.VERSION));
        Files.copy(file, folder.resolve(id + "-" + Artifact.VERSION + "." + extension));
    }
}
