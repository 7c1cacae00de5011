package dev.livery.architecture;

import static dev.livery.testdesktop.TestDesktop.jdkTool;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.internal.icons.IconSetProviders;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes the files of docs/getting-started.md and runs its commands, with the real shade plugin and jpackage. */
@Tag("display")
class GettingStartedTest {
    /** The groups are the language, the file's name if there is one, and the text. */
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");

    private static final Duration BUILD_TIME = Duration.ofMinutes(5);
    private static final int KDE_WINDOW = 0x1e283c;

    private static TestDesktop desktop;
    private static List<MatchResult> blocks;

    /** Prints what a program would find on another system. Only the name changes, so no native call succeeds. */
    static final class Elsewhere {
        public static void main(String[] arguments) {
            System.setProperty("os.name", arguments[0]);
            SystemTheme.read().diagnostics().forEach(System.out::println);
            System.out.println(IconSetProviders.load(Throwable::printStackTrace).keySet());
        }
    }

    @BeforeAll
    static void buildTheProject() throws IOException {
        desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE").withWindowManager();
        desktop.write(
                ".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=30,40,60\nForegroundNormal=240,240,240\n");
        UsersMaven.install(desktop);
        blocks = blocksOf("docs/getting-started.md");

        desktop.run("sh", "-ec", command("mkdir ")).orThrow();
        for (MatchResult block : blocks) {
            if (!block.group(2).isEmpty()) {
                Files.writeString(project().resolve(block.group(2)), block.group(3));
            }
        }
        start("mvn ").awaitExit(BUILD_TIME).orThrow();
    }

    @AfterAll
    static void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void theProgramRunsFromItsJars() {
        assertWearsTheTheme("java --module-path ");
    }

    @Test
    void jpackageKeepsTheReaders() {
        start("jpackage ").awaitExit(BUILD_TIME).orThrow();

        assertThat(project().resolve("dist/hello/lib/runtime/release"))
                .content()
                .contains("dev.livery.theme.linux", "dev.livery.theme.macos", "dev.livery.theme.windows");
        assertWearsTheTheme("dist/");
    }

    @Test
    void theShadedJarFindsTheReaderWhoseServiceFileWasLost() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(shadedJar())) {
            assertThat(Files.readAllLines(jar.getPath("META-INF/services/dev.livery.theme.spi.ThemeReader")))
                    .containsExactly("dev.livery.theme.macos.MacReader");
        }
        assertWearsTheTheme("java -jar ");
    }

    @ParameterizedTest
    @CsvSource({"Windows 11, windows, segoe-fluent", "Mac OS X, macos, sf-symbols"})
    void theShadedJarFindsTheReaderAndIconsOfOtherSystems(String system, String reader, String icons)
            throws IOException {
        Path bare = Files.copy(shadedJar(), desktop.home().resolve(reader + ".jar"));
        try (FileSystem jar = FileSystems.newFileSystem(bare)) {
            Files.delete(jar.getPath("META-INF/services/dev.livery.theme.spi.ThemeReader"));
            Files.delete(jar.getPath("META-INF/services/dev.livery.theme.spi.IconSet"));
        }
        String path = bare + File.pathSeparator + Artifact.ROOT.resolve("support/architecture/target/test-classes");

        assertThat(desktop.run(jdkTool("java"), "-cp", path, Elsewhere.class.getName(), system)
                        .orThrow()
                        .out())
                .startsWith(reader + ": ")
                .doesNotContain("does not apply")
                .endsWith("[" + icons + "]\n");
    }

    @Test
    void theReadmesMavenCoordinatesAreTheOnesThatWereBuilt() throws IOException {
        assertThat(blocksOf("README.md"))
                .filteredOn(block -> block.group(1).equals("xml"))
                .singleElement()
                .satisfies(block ->
                        assertThat(project().resolve("pom.xml")).content().containsIgnoringWhitespaces(block.group(3)));
    }

    private static void assertWearsTheTheme(String commandStart) {
        try (Program program = start(commandStart)) {
            program.await(
                    "a window in KDE's colour",
                    () -> desktop.screen().screenshot().count(KDE_WINDOW) > 20_000);
            desktop.screen().focus("Hello");
            desktop.screen().keys("alt+F4");

            assertThat(program.awaitExit().orThrow().err()).doesNotContain("Exception", "Livery", "FlatLaf:");
        }
    }

    private static Program start(String commandStart) {
        return desktop.start("sh", "-ec", "cd hello\n" + command(commandStart));
    }

    private static String command(String start) {
        return blocks.stream()
                .filter(block -> block.group(1).equals("sh") && block.group(3).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the page has no command that begins with " + start))
                .group(3);
    }

    private static List<MatchResult> blocksOf(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Artifact.ROOT.resolve(page)))
                .results()
                .toList();
    }

    private static Path project() {
        return desktop.home().resolve("hello");
    }

    private static Path shadedJar() {
        return project().resolve("target/hello-1.0-all.jar");
    }
}
