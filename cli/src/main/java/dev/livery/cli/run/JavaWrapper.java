package dev.livery.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.XdgDirs;
import dev.livery.theme.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A {@code java} for the front of a script's {@code PATH}. It moves the agent from {@code JAVA_TOOL_OPTIONS} to the
 * command line, so that the JVM announces nothing; scripts take that line for the answer to {@code java -version}. It
 * lies among links to the rest of the runtime, since scripts also find {@code JAVA_HOME} from it.
 */
final class JavaWrapper {
    static final String OPTION_VARIABLE = "LIVERY_AGENT_OPTION";

    private static final String SCRIPT = """
            #!/bin/sh
            JAVA_TOOL_OPTIONS=${JAVA_TOOL_OPTIONS#"\\"$LIVERY_AGENT_OPTION\\""}
            JAVA_TOOL_OPTIONS=${JAVA_TOOL_OPTIONS# }
            [ -n "$JAVA_TOOL_OPTIONS" ] || unset JAVA_TOOL_OPTIONS
            case "$*" in *%s*)
                [ -z "$LIVERY_AGENT_OPTION" ] || echo 'livery: not themed: %s' >&2
                LIVERY_AGENT_OPTION=
            esac
            exec REAL ${LIVERY_AGENT_OPTION:+"$LIVERY_AGENT_OPTION"} "$@"
            """.formatted(SystemLoader.OPTION, SystemLoader.REASON);

    private JavaWrapper() {}

    /** Returns a folder that holds only the wrapper, unless the user's cache cannot hold a program. */
    static Optional<Path> folderFor(JavaRuntime runtime) {
        if (Platform.current() == Platform.WINDOWS) {
            return Optional.empty();
        }
        XdgDirs xdg = new XdgDirs(System::getenv);
        return xdg.absolute("XDG_CACHE_HOME")
                .or(() -> xdg.absolute("HOME").map(home -> home + "/.cache"))
                .map(cache -> Path.of(cache, "livery/run", folderName(runtime.home())))
                .filter(copy -> !copy.toString().contains(File.pathSeparator))
                .flatMap(copy -> create(runtime.home(), copy));
    }

    /** Not the path itself, since one runtime may lie inside another, whose links would then be written through. */
    private static String folderName(Path home) {
        return UUID.nameUUIDFromBytes(home.toString().getBytes(UTF_8)).toString();
    }

    static Optional<Path> create(Path home, Path copy) {
        try {
            Path java = copy.resolve("bin/java");
            linkAllBut("bin", home, copy);
            linkAllBut("java", home.resolve("bin"), copy.resolve("bin"));
            Path partial = Files.createTempFile(copy, "java", ".partial");
            Files.writeString(
                    partial,
                    SCRIPT.replace(
                            "REAL", Launch.quoted(home.resolve("bin/java").toString())));
            Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString("rwxr-xr-x"));
            Files.move(partial, java, StandardCopyOption.ATOMIC_MOVE);
            Path folder = Files.createDirectories(copy.resolve("livery-path"));
            link(folder.resolve("java"), java);
            return Optional.of(folder).filter(_ -> Files.isExecutable(java));
        } catch (IOException _) {
            // JAVA_TOOL_OPTIONS works without it.
            return Optional.empty();
        }
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(each -> !each.endsWith(name)).toList()) {
                link(to.resolve(from.relativize(file)), file);
            }
        }
    }

    private static void link(Path link, Path target) throws IOException {
        try {
            Files.createSymbolicLink(link, target);
        } catch (FileAlreadyExistsException _) {
            // An earlier run made it.
        }
    }
}
