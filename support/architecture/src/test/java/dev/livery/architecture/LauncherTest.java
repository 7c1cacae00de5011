package dev.livery.architecture;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Starts ./livery in a fresh copy of the checkout, which is built once, by two starts at the same time. */
@Tag("build")
class LauncherTest {
    private static final Duration BUILD_TIME = Duration.ofMinutes(8);
    private static final String[] ACCENT = {"theme", "get", "defaults.accent_color", "--preset=nord", "--mode=dark"};

    private static TestDesktop desktop;
    private static Path checkout;
    private static List<Result> firstStarts;

    @BeforeAll
    static void startTwiceInAFreshCopy() throws IOException {
        desktop = TestDesktop.create().withEnv("JAVA_HOME", System.getProperty("java.home"));
        checkout = Files.createDirectory(desktop.home().resolve("my checkout"));
        String copy = "tar -C \"$0\" --exclude=.git --exclude=.livery --exclude=target -cf - . | tar -C \"$1\" -xf -";
        desktop.run("sh", "-c", copy, Artifact.ROOT.toString(), checkout.toString())
                .orThrow();

        List<Program> starts = List.of(desktop.start(livery(ACCENT)), desktop.start(livery(ACCENT)));
        firstStarts = starts.stream()
                .map(start -> start.awaitExit(BUILD_TIME).orThrow())
                .toList();
    }

    @AfterAll
    static void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void concurrentStartsBuildOnceAndPrintOnlyTheResult() {
        assertThat(firstStarts).extracting(Result::out).containsOnly("#88c0d0\n");
        assertThat(firstStarts)
                .filteredOn(start -> start.err().contains("building"))
                .singleElement()
                .satisfies(start -> assertThat(start.err()).contains("using the JDK"));
        assertThat(checkout.resolve(".livery/current/theme.aot")).isNotEmptyFile();
        assertThat(checkout.resolve(".livery/current/gallery.aot")).isNotEmptyFile();
    }

    @Test
    void runsThroughAChainOfLinks() throws IOException {
        Path bin = Files.createDirectory(desktop.home().resolve("bin"));
        Files.createSymbolicLink(bin.resolve("relative"), Path.of("../my checkout/livery"));
        Path link = Files.createSymbolicLink(bin.resolve("absolute"), bin.resolve("relative"));

        assertThat(desktop.run(link.toString(), "--version").out()).isEqualTo("livery " + Artifact.VERSION + "\n");
    }

    @Test
    void anotherHomeNeitherRebuildsNorIsWrittenTo() {
        Path home = desktop.home().resolve("elsewhere");

        assertQuietAccent(after("env", "-i", "PATH=/usr/bin:/bin", "HOME=" + home, "XDG_CACHE_HOME=" + home));
        assertThat(home).doesNotExist();
    }

    @Test
    void runsForAUserWhoCanOnlyRead() {
        if (System.getProperty("user.name").equals("root")) {
            Path home = desktop.home();
            desktop.run("chmod", "-R", "a+rX", home.toString()).orThrow();
            desktop.run("chmod", "a+x", home.getParent().toString()).orThrow();
            assertQuietAccent(after("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
            return;
        }
        desktop.run("chmod", "-R", "a-w", checkout.toString()).orThrow();
        try {
            assertQuietAccent(livery(ACCENT));
        } finally {
            desktop.run("chmod", "-R", "u+w", checkout.toString()).orThrow();
        }
    }

    @Test
    void textOutsideAsciiSurvivesAnAsciiOrMissingLocale() {
        // The shell makes the file's name, so that the locale of this JVM plays no part.
        desktop.write("name.txt", "thème 夜.toml");
        desktop.write("theme.toml", "[light.defaults.font]\nfamily = \"Süß 明朝\"\n");
        String script = "f=$(cat name.txt); cp theme.toml \"$f\"; "
                + "LANG=$1 \"$0\" theme get defaults.font.family --file \"$f\" --base nord --mode light";

        for (String locale : List.of("C", "xx_XX.UTF-8")) {
            Result result = desktop.run("sh", "-c", script, livery().getFirst(), locale);
            assertThat(result.orThrow().out()).isEqualTo("Süß 明朝\n");
        }
    }

    @Test
    void anEditedSourceIsBuiltAndAFailedBuildKeepsTheLastOne() throws IOException {
        Path source = checkout.resolve("cli/src/main/java/dev/livery/cli/Main.java");
        String original = Files.readString(source);
        Result result;
        try {
            Files.writeString(source, "not Java", APPEND);
            result = desktop.start(livery(ACCENT)).awaitExit(BUILD_TIME);
        } finally {
            Files.writeString(source, original);
        }

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Main.java", "the build failed");
        assertQuietAccent(livery(ACCENT));
    }

    @Test
    void demoDrawsWithoutADisplay() {
        Result result = desktop.run(livery("demo")).orThrow();

        assertThat(Screenshot.read(Path.of(result.lines().getLast())).width()).isGreaterThan(600);
        assertThat(result.err()).doesNotContainIgnoringCase("warning");
    }

    private static void assertQuietAccent(List<String> command) {
        Result result = desktop.run(command).orThrow();
        assertThat(result.out()).isEqualTo("#88c0d0\n");
        assertThat(result.err()).isEmpty();
    }

    private static List<String> after(String... wrapper) {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(livery(ACCENT));
        return command;
    }

    private static List<String> livery(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(checkout.resolve("livery").toString()));
        command.addAll(List.of(arguments));
        return command;
    }
}
