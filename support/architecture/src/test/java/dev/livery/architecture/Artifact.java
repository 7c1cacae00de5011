package dev.livery.architecture;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jar of one module of the build. It is published unless its POM sets {@code maven.deploy.skip}. */
record Artifact(String id, Path jar, boolean published) {
    static final Path ROOT = Path.of(System.getProperty("livery.root"));
    static final String VERSION = new Pom(ROOT).texts("version").getFirst();

    private static final List<Artifact> ALL = under(new Pom(ROOT)).toList();

    /** Returns every module that the root POM lists and that has main sources. */
    static List<Artifact> all() {
        return ALL;
    }

    static Artifact named(String id) {
        return ALL.stream()
                .filter(artifact -> artifact.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static List<Artifact> allPublished() {
        return ALL.stream().filter(Artifact::published).toList();
    }

    /** Returns the jars of other projects on the test class path. */
    static List<Path> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry ->
                        Files.isRegularFile(entry) && !entry.getParent().endsWith("target"))
                .filter(entry -> !entry.toString().contains("/dev/livery/"))
                .toList();
    }

    ModuleDescriptor descriptor() {
        return ModuleFinder.of(jar).findAll().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(jar + " is not built; run `mvn verify` at the root"))
                .descriptor();
    }

    Path flattenedPom() {
        return jar.resolveSibling("flattened-pom.xml");
    }

    @Override
    public String toString() {
        return id;
    }

    private static Stream<Artifact> under(Pom pom) {
        Stream<Artifact> children = pom.texts("modules/module").stream()
                .flatMap(name -> under(new Pom(pom.folder().resolve(name))));
        if (!Files.isDirectory(pom.folder().resolve("src/main/java"))) {
            return children;
        }
        String id = pom.texts("artifactId").getFirst();
        Path jar = pom.folder().resolve("target/" + id + "-" + VERSION + ".jar");
        return Stream.of(
                new Artifact(id, jar, !pom.texts("properties/maven.deploy.skip").contains("true")));
    }
}
