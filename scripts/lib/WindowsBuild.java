import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What scripts/build does, for livery.cmd: a batch file cannot compare the sources. {@code check ROOT} ends with status 1
 * if the build is missing or stale, and {@code build ROOT} makes it.
 */
public final class WindowsBuild {
    private static final Set<String> SKIPPED = Set.of("target", "benchmarks", "docs");

    private final Path root;
    private final Path state;
    /** A checksum, a space and a path on each line. They are listed first, so that an edit during the build counts. */
    private final List<String> sources = new ArrayList<>();

    private WindowsBuild(Path root) throws IOException {
        this.root = root;
        this.state = root.resolve(".livery/windows");
        listSources();
    }

    public static void main(String[] arguments) throws InterruptedException {
        try {
            WindowsBuild build =
                    new WindowsBuild(Path.of(arguments[1]).toAbsolutePath().normalize());
            if (arguments[0].equals("build")) {
                build.buildUnderLock();
            } else if (!build.isCurrent()) {
                System.exit(1);
            }
        } catch (IOException e) {
            say(e.getClass() == IOException.class ? e.getMessage() : "cannot build: " + e);
            System.exit(1);
        }
    }

    private void listSources() throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = root.relativize(folder).getFileName().toString();
                return name.startsWith(".") || SKIPPED.contains(name) || folder.endsWith("src/test")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (path.contains("/src/") || file.endsWith("pom.xml") || file.endsWith("WindowsBuild.java")) {
                    CRC32 sum = new CRC32();
                    sum.update(Files.readAllBytes(file));
                    sources.add(sum.getValue() + " " + path);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        Collections.sort(sources);
    }

    private List<String> builtSources() throws IOException {
        Path current = state.resolve("current");
        if (!Files.exists(current)) {
            return List.of();
        }
        Path list = state.resolve(Files.readString(current).strip()).resolve("sources");
        return Files.exists(list) ? Files.readAllLines(list) : List.of();
    }

    private boolean isCurrent() throws IOException {
        return sources.equals(builtSources());
    }

    private void buildUnderLock() throws IOException, InterruptedException {
        try (FileChannel lock = FileChannel.open(state.resolve("lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null) {
                say("waiting for the build that another start began.");
                lock.lock();
            }
            if (!isCurrent()) {
                say("building, which takes a minute or two the first time.");
                compile();
                publish();
                say("built.");
            }
        }
    }

    private void compile() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(maven(), "--batch-mode", "--quiet", "-Dquick"));
        command.addAll(List.of("-Dmaven.test.skip=true", "--projects", "cli", "--also-make"));
        // Maven leaves the output of a deleted resource in place.
        if (builtSources().stream().anyMatch(line -> !Files.exists(root.resolve(line.split(" ", 2)[1])))) {
            command.add("clean");
        }
        command.add("package");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .merge("MAVEN_OPTS", "--sun-misc-unsafe-memory-access=allow", (theirs, ours) -> ours + " " + theirs);
        Process maven = builder.start();
        maven.getOutputStream().close();
        maven.getInputStream().transferTo(System.err);
        if (maven.waitFor() != 0) {
            throw new IOException("the build failed; Maven's messages above say why.");
        }
    }

    private static String maven() throws IOException {
        for (String folder : String.valueOf(System.getenv("PATH")).split(File.pathSeparator)) {
            File script = new File(folder.replace("\"", ""), "mvn.cmd");
            if (script.isFile()) {
                return script.getAbsolutePath();
            }
        }
        throw new IOException("Maven was not found. Install Maven 3.8 or later and put mvn.cmd on the PATH.");
    }

    // Each build has a folder of its own, since Windows cannot replace the jars of a running program.
    private void publish() throws IOException {
        Path target = root.resolve("cli/target");
        Properties pom = new Properties();
        try (var in = Files.newInputStream(target.resolve("maven-archiver/pom.properties"))) {
            pom.load(in);
        }
        Path build = Files.createTempDirectory(state, "build-");
        String jars = target.resolve("cli-" + pom.getProperty("version") + ".jar")
                + File.pathSeparator
                + Files.readString(target.resolve("runtime-jars.txt")).strip();
        for (String jar : jars.split(File.pathSeparator)) {
            Files.copy(Path.of(jar), build.resolve(Path.of(jar).getFileName()));
        }
        Files.write(build.resolve("sources"), sources);

        Path current = state.resolve("current");
        String previous = Files.exists(current) ? Files.readString(current).strip() : "";
        Files.writeString(current, build.getFileName() + "\r\n");
        // The build before this one stays, for programs that are starting from it.
        try (Stream<Path> folders = Files.list(state)) {
            folders.filter(folder -> folder.getFileName().toString().startsWith("build-"))
                    .filter(folder -> !folder.equals(build) && !folder.equals(state.resolve(previous)))
                    .forEach(folder -> deleteWhatIsFree(folder.toFile()));
        }
    }

    private static void deleteWhatIsFree(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(WindowsBuild::deleteWhatIsFree);
        }
        file.delete();
    }

    private static void say(String message) {
        System.err.println("livery: " + message);
    }
}
