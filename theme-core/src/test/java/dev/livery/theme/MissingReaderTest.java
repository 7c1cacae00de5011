package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This module's class path has no reader. The warning comes once in a JVM, so each test starts one. */
class MissingReaderTest {
    private final TestDesktop desktop = TestDesktop.create();

    static final class Application {
        public static void main(String[] arguments) {
            System.setProperty("os.name", arguments[0]);
            SystemTheme.prefersDark();
            SystemTheme.read();
        }
    }

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    @ParameterizedTest
    @CsvSource({"Linux, linux", "Windows 11, windows", "Mac OS X, macos"})
    void oneWarningNamesTheArtifactAndTheModule(String system, String suffix) {
        assertThat(errorsOf(TestDesktop.java(Application.class, system)))
                .containsOnlyOnce("WARNING")
                .contains("dev.livery:theme-readers-" + suffix, "requires dev.livery.theme." + suffix + ";");
    }

    @Test
    void aSystemForWhichNothingCanBeAddedGetsNone() {
        assertThat(errorsOf(TestDesktop.java(Application.class, "SunOS"))).isEmpty();
    }

    @Test
    void aReaderOfTheProgramsOwnIsEnough() {
        List<String> command = new ArrayList<>(TestDesktop.java(Application.class, "Linux"));
        int path = command.indexOf("-cp") + 1;
        command.set(
                path,
                command.get(path)
                        + File.pathSeparator
                        + new JarBuilder(desktop.home())
                                .file(
                                        "META-INF/services/dev.livery.theme.spi.ThemeReader",
                                        Readers.Outranking.class.getName())
                                .writeTo(desktop.home().resolve("own.jar")));

        assertThat(errorsOf(command)).isEmpty();
    }

    private String errorsOf(List<String> command) {
        return desktop.run(command).orThrow().err();
    }
}
