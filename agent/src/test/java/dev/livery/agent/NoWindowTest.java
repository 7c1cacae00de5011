package dev.livery.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoWindowTest extends AgentTest {
    private static final String PROGRAM = "programs.ConsoleProgram";
    private static final int JAVA_8 = 52;

    @Test
    void aConsoleProgramGetsNoToolkitLibraryOrThread() {
        Result result = desktop.run(java(NORD, "-Xlog:class+load:file=classes.log", PROGRAM))
                .orThrow();

        assertThat(result.err()).isEmpty();
        assertThat(result.lines()).contains("main").noneMatch(thread -> thread.startsWith("livery-"));
        assertThat(desktop.home().resolve("classes.log"))
                .content()
                .contains("dev.livery.agent.HookTransformer")
                .doesNotContain("java.awt.", "dev.livery.theme", "] org.objectweb");
    }

    @Test
    void withNoDisplaySwingKeepsItsLook() {
        Result result = desktop.run(java(NORD, PROGRAM, "look")).orThrow();

        assertThat(result.lines()).containsExactly("Metal");
        assertOneLine(result, "no display");
    }

    @Test
    void aChildWithItsOwnSystemLoaderRunsUnthemed() {
        Result result = desktop.run(java(
                        NORD,
                        "programs.Starter",
                        "-Xshare:off",
                        "-Djava.system.class.loader=programs.Starter$Loader",
                        PROGRAM))
                .orThrow();

        assertThat(result.lines()).contains("main");
        assertOneLine(result, "java.system.class.loader");
    }

    @ParameterizedTest
    @CsvSource({"presett=nord, presett", "dark, dark", "file=100%, %25"})
    void aBadOptionIsOneLineAndTheProgramRuns(String options, String word) {
        Result result = desktop.run(java(options, PROGRAM)).orThrow();

        assertThat(result.lines()).contains("main");
        assertOneLine(result, word);
    }

    @Test
    void theEntryLoadsOnJava8() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile());
                DataInputStream in = new DataInputStream(
                        jar.getInputStream(jar.getEntry("dev/livery/agent/premain/Premain.class")))) {
            in.skipNBytes(6);

            assertThat(in.readUnsignedShort()).isEqualTo(JAVA_8);
        }
    }

    @Test
    void theProgramSeesOnlyTheAgentsOwnClasses() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .filteredOn(name -> name.endsWith(".class") || name.startsWith("META-INF/services"))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("dev/livery/agent/") || name.equals("module-info.class"));
        }
    }
}
