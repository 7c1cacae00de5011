package dev.livery.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** Runs the programs of the package {@code programs} with the built jar, and with nothing else of Livery's. */
abstract class AgentTest {
    static final Path JAR = Path.of(System.getProperty("livery.agent"));
    static final String PROGRAMS = JAR.resolveSibling("test-classes").toString();
    static final String NORD = "preset=nord,mode=dark";

    /** Nord's published {@code nord0}. */
    static final String NORD_BACKGROUND = "#2e3440";

    final TestDesktop desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE");

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    static List<String> java(String options, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                TestDesktop.jdkTool("java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // The JVM would otherwise trust the changed classes of the JDK.
                "-Xverify:all",
                "-javaagent:" + JAR + "=" + options,
                "-cp",
                PROGRAMS));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Returns the entries of this JVM's class path whose file names match. */
    static List<String> libraries(String pattern) {
        List<String> found = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches(pattern))
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    static String path(List<String> entries) {
        return String.join(File.pathSeparator, entries);
    }

    static void assertOneLine(Result result, String... words) {
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("livery: not themed: ")
                .contains(words);
    }

    void assertFollowsTheDesktopAndEnds(List<String> command) {
        desktop.withWindowManager();
        setWindowColor("250,240,220", "20,20,20");
        Program program = desktop.start(command);
        program.await("a light window", () -> desktop.screen().screenshot().count(0xfaf0dc) > 20_000);

        setWindowColor("30,40,60", "240,240,240");
        program.await("a dark window", () -> desktop.screen().screenshot().count(0x1e283c) > 20_000);

        desktop.screen().keys("alt+F4");
        assertThat(program.awaitExit().orThrow().err()).doesNotContain("livery", "Exception");
    }

    void setWindowColor(String background, String text) {
        desktop.write(
                ".config/kdeglobals",
                "[Colors:Window]\nBackgroundNormal=" + background + "\nForegroundNormal=" + text + "\n");
    }
}
