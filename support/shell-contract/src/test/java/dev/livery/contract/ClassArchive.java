package dev.livery.contract;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An ahead-of-time cache, for a program that is started many times. */
final class ClassArchive {
    private ClassArchive() {}

    /** Returns the JVM options that use a new cache. {@code train} runs the program to its end with the given ones. */
    static List<String> create(Path folder, Consumer<List<String>> train) throws IOException {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            // The JVM caches no class from a folder.
            if (Files.isDirectory(Path.of(entry))) {
                jars.add(pack(Path.of(entry), folder.resolve(jars.size() + ".jar"))
                        .toString());
            } else if (Files.isRegularFile(Path.of(entry))) {
                jars.add(entry);
            }
        }
        String path = String.join(File.pathSeparator, jars);
        Path cache = folder.resolve("classes.aot");
        train.accept(List.of("-cp", path, "-XX:AOTCacheOutput=" + cache));
        return List.of("-cp", path, "-XX:AOTCache=" + cache, "-XX:AOTMode=on");
    }

    private static Path pack(Path classes, Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", true, "noCompression", true));
                Stream<Path> tree = Files.walk(classes)) {
            for (Path file : tree.skip(1).toList()) {
                Files.copy(file, zip.getPath(classes.relativize(file).toString()));
            }
        }
        return jar;
    }
}
