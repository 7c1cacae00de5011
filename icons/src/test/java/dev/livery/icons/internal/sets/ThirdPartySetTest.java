package dev.livery.icons.internal.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds a set as a stranger would, against theme-core alone, and drops its jar beside an application. */
class ThirdPartySetTest {
    private static final String MODULE = """
            module dots {
                requires dev.livery.theme;
                provides dev.livery.theme.spi.IconSet with dots.Dots.Broken, dots.Dots;
            }
            """;
    private static final String SET = """
            package dots;
            import dev.livery.theme.spi.*;
            import java.util.*;
            public class Dots implements IconSet {
                public static class Broken extends Dots {
                    public Broken() { throw new UnsatisfiedLinkError("wrong platform"); }
                }
                public String name() { return "dots"; }
                public Optional<IconData> icon(IconRole role, IconRequest request) {
                    return role == IconRole.HELP ? named("dot", request) : Optional.empty();
                }
                public Optional<IconData> named(String name, IconRequest request) {
                    int side = request.size() * request.scale();
                    return Optional.of(IconData.rgba(side, side, new byte[4 * side * side], true));
                }
                public Optional<AnimatedIcon> loadingIndicator(IconRequest request) {
                    return named("dot", request).map(dot -> new AnimatedIcon.Spin(dot, java.time.Duration.ofSeconds(3)));
                }
            }
            """;
    private static final String APP = """
            import dev.livery.icons.*;
            import dev.livery.theme.*;
            import dev.livery.theme.spi.*;
            public class App {
                public static void main(String[] args) {
                    var dots = Theme.parse("icon_set = 'dots'");
                    var theme = Theme.preset("material").merge(dots).resolve(ColorMode.DARK);
                    System.out.println(Icons.sets());
                    System.out.println("role " + Icons.find(IconRole.HELP, 10, 2, theme).get().width());
                    System.out.println("missing role " + Icons.find(IconRole.LOCK, 10, 2, theme).get().format());
                    System.out.println("name " + Icons.find("any", 7, 1, theme).get().width());
                    var spin = (AnimatedIcon.Spin) Icons.loadingIndicator(16, 1, theme).get();
                    System.out.println("turn " + spin.turnDuration().toSeconds());
                }
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        String classes = folder.resolve("classes").toString();
        write("classes/META-INF/services/dev.livery.theme.spi.IconSet", "dots.Dots$Broken\ndots.Dots\n");
        tool(
                "javac",
                "-p",
                libraries("theme-core|base|juniversalchardet|tomlj"),
                "-d",
                classes,
                write("src/module-info.java", MODULE),
                write("src/dots/Dots.java", SET));
        tool("jar", "-c", "-f", folder.resolve("dots.jar").toString(), "-C", classes, ".");
        tool("javac", "-cp", libraries("theme-core|icons"), write("app/App.java", APP));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneJarAddsASet(boolean onModulePath) throws Exception {
        String path = libraries("theme-core|base|juniversalchardet|tomlj|icons|jsvg")
                + File.pathSeparator
                + folder.resolve("dots.jar");
        String app = folder.resolve("app").toString();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                onModulePath
                        ? List.of("-p", path, "--add-modules", "dev.livery.icons", "-cp", app, "App")
                        : List.of("-cp", path + File.pathSeparator + app, "App"));

        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("an icon set cannot be loaded", "dots.Dots$Broken")
                .endsWith("[dots, freedesktop, lucide, material]\nrole 20\nmissing role SVG\nname 7\nturn 3\n");
        assertThat(process.waitFor()).isZero();
    }

    private static String libraries(String names) {
        Pattern wanted = Pattern.compile(".*/(" + names + ")[^/]*(/target/classes|\\.jar)");
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(wanted.asMatchPredicate())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
