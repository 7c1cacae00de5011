package dev.livery.architecture;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Gives a desktop the JDK, and a Maven with a local repository of its own in which Livery is installed. */
final class UsersMaven {
    private UsersMaven() {}

    /** Returns the {@code mvn} that is now first on the desktop's {@code PATH}. */
    static Path install(TestDesktop desktop) throws IOException {
        publishTo(desktop.home().resolve("repository"));
        String jdk = System.getProperty("java.home");
        Path settings = Artifact.ROOT.resolve("support/architecture/src/test/resources/consumers/settings.xml");
        Path maven = desktop.write("bin/mvn", """
                #!/bin/sh
                exec "$REAL_MAVEN" --batch-mode --quiet --settings "$SETTINGS" "$@"
                """);
        desktop.withEnv("JAVA_HOME", jdk)
                .withEnv(
                        "PATH",
                        String.join(
                                ":",
                                maven.getParent().toString(),
                                jdk + "/bin",
                                desktop.environment().get("PATH")))
                .withEnv("REAL_MAVEN", System.getProperty("livery.maven"))
                .withEnv("SETTINGS", settings.toString())
                .withEnv(
                        "DOWNLOADED",
                        Path.of(System.getProperty("livery.downloaded")).toUri().toString())
                .withEnv("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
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
