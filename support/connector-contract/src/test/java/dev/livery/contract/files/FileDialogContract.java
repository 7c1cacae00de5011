package dev.livery.contract.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for a file dialog, whoever shows it. The tests of one toolkit share a program. */
@Tag("display")
@ParameterizedClass
@MethodSource("toolkits")
abstract class FileDialogContract {
    static TestDesktop desktop;
    static Screen screen;
    static Asker asker;

    @Parameter
    String toolkit;

    Path folder;

    static List<String> toolkits() {
        return List.of(
                System.getProperty("livery.contract.toolkits", "fx,gtk,swing").split(",", -1));
    }

    abstract TestDesktop withServices(TestDesktop empty);

    @BeforeEach
    void start() throws IOException {
        if (desktop == null) {
            desktop = withServices(
                    TestDesktop.create().withEnv("GSK_RENDERER", "cairo").withWindowManager());
            screen = desktop.screen();
            asker = new Asker(desktop, toolkit);
        }
        folder = Files.createTempDirectory(desktop.home().toRealPath(), "a b");
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(asker.program.err()).doesNotContain("Exception");
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void stop() {
        desktop.close();
        desktop = null;
    }

    @Test
    void savingStartsWithTheFolderAndTheName() {
        asker.ask("save", folder);

        assertThat(asker.answerTo(() -> screen.keys("Return")))
                .isEqualTo("[" + folder.toUri() + "n%C3%A9w%20%231%20100%25.txt]");
    }

    @Test
    void theToolkitRunsOnUntilEscapeGivesNoFiles() {
        asker.ask("open", folder);
        asker.program.send("ping");
        asker.awaitLine("pong");

        assertThat(asker.answerTo(() -> screen.keys("Escape"))).isEqualTo("[]");
    }
}
