package dev.livery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code livery run}, with the built agent in a folder whose name has a space. */
class RunCommandTest {
    private static final String JAVA = TestDesktop.jdkTool("java");
    private static final int NORD_BACKGROUND = 0x2e3440;

    @TempDir
    static Path scratch;

    private static String program;
    private static Path agent;

    private final TestDesktop desktop = TestDesktop.create();

    @BeforeAll
    static void buildAProgram() {
        Path built = Artifact.named("agent").jar();
        agent = JarBuilder.pack(built, scratch.resolve("it's here").resolve(built.getFileName()));
        program = new JarBuilder(scratch)
                .source("""
                        public class Echo {
                            public static void main(String[] arguments) throws Exception {
                                System.out.println(java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments());
                                System.out.println(String.join("|", arguments));
                                System.in.transferTo(System.err);
                                System.exit(7);
                            }
                        }""")
                .source("""
                        public class Hello {
                            public static void main(String[] arguments) {
                                System.out.println("hello");
                            }
                        }""")
                .writeTo(scratch.resolve("program.jar"))
                .toString();
    }

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void theArgumentsStreamsAndStatusAreThePrograms() {
        Program running = desktop.start(launcher("--", JAVA, "-cp", program, "Echo", "a b", "", "--help", "--", "$x'"));
        running.send("input");
        Result result = running.awaitExit();

        assertThat(result.lines()).containsExactly("[-javaagent:" + agent + "]", "a b||--help|--|$x'");
        assertThat(result.err()).isEqualTo("input\n");
        assertThat(result.status()).isEqualTo(7);
    }

    @Test
    void theLauncherBecomesTheProgram() {
        Program running = desktop.start(launcher("sh", "-c", "echo $$"));

        assertThat(running.awaitExit().lines()).containsExactly(String.valueOf(running.pid()));
    }

    @Test
    void withoutTheLauncherTheStatusIsPassedOn() {
        Result result = desktop.run(command("--force", JAVA, "-cp", program, "Echo"));

        assertThat(result.out()).startsWith("[-javaagent:" + agent + "=force]");
        assertThat(result.status()).isEqualTo(7);
    }

    @Test
    void withoutTheLauncherASignalIsPassedOn() {
        Program running = desktop.start(command("sh", "-c", "echo $$; exec sleep 60"));
        running.awaitOutput("\n");
        ProcessHandle child =
                ProcessHandle.of(Long.parseLong(running.out().strip())).orElseThrow();

        desktop.run("kill", String.valueOf(running.pid())).orThrow();

        Wait.until("the program's end", () -> !child.isAlive());
    }

    @Test
    void aScriptThatCallsJavaHearsNothingOfTheAgent() {
        desktop.write("my, theme.toml", "[dark.defaults]\naccent_color = \"#ff0000\"\n");
        String script = """
                java -version 2>&1 | head -n 1
                home=$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")
                test -f "$home/lib/modules" && exec java -cp "$0" Echo""";
        desktop.withEnv("PATH", Path.of(JAVA).getParent() + ":/usr/bin:/bin");

        Result result = desktop.run(launcher("--overlay", "my, theme.toml", "--", "sh", "-c", script, program));

        assertThat(result.err()).isEmpty();
        assertThat(result.lines().get(0)).contains("version \"");
        assertThat(result.lines().get(1))
                .isEqualTo("[-javaagent:" + agent + "=overlay=" + desktop.home() + "/my%2C%20theme.toml]");
    }

    @Test
    void aScriptWithItsOwnJavaGetsTheAgentBesideTheUsersOptions() {
        desktop.withEnv("JAVA_TOOL_OPTIONS", "-Dmine=1");

        Result result = desktop.run(launcher("sh", "-c", "exec \"$0\" -cp \"$1\" Echo", JAVA, program));

        assertThat(result.out()).startsWith("[-javaagent:" + agent + ", -Dmine=1]");
    }

    @Test
    void aRuntimeThatTakesNoAgentStillRuns() {
        String image = desktop.home().resolve("app/runtime").toString();
        ToolProvider.findFirst("jlink")
                .orElseThrow()
                .run(System.out, System.err, "--add-modules", "java.base", "--output", image);
        Path script = desktop.write("app/start", "#!/bin/sh\nexec \"${0%/*}/runtime/bin/java\" \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();

        for (String start : List.of(image + "/bin/java", script.toString())) {
            Result result =
                    desktop.run(launcher(start, "-cp", program, "Hello")).orThrow();

            assertThat(result.lines()).containsExactly("hello");
            assertThat(result.err().lines()).singleElement().asString().contains("not themed", "java.instrument");
        }
    }

    @Test
    void aBadThemeIsReportedBeforeTheProgramStarts() {
        Result result = desktop.run(launcher("--preset", "nrod", "--", "echo", "started"));

        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("nrod");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aMissingCommandIsNamed() {
        Result result = desktop.run(launcher("--", "no-such-program"));

        assertThat(result.err()).startsWith("livery: no-such-program: no such command");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    @Tag("display")
    void debiansJEditWearsTheTheme() {
        desktop.withWindowManager().withEnv("JAVA_HOME", System.getProperty("java.home"));

        Program jedit = desktop.start(launcher(
                "--preset=nord",
                "--mode=dark",
                "--",
                "jedit",
                "-nosplash",
                "-noserver",
                "-settings=" + desktop.home()));

        jedit.await("Nord's colour", () -> desktop.screen().screenshot().count(NORD_BACKGROUND) > 20_000);
        assertThat(jedit.err()).doesNotContain("not themed");
    }

    /** The part of {@code ./livery} that concerns this command, without its build. */
    private List<String> launcher(String... arguments) {
        List<String> java =
                command().stream().filter(word -> !word.equals("run")).toList();
        StringBuilder script = new StringBuilder(
                "set -eu\nself=$0\n. \"%s\"\nexec".formatted(Artifact.ROOT.resolve("scripts/lib/run.sh")));
        java.forEach(word -> script.append(" \"").append(word).append('"'));
        List<String> command = new ArrayList<>(
                List.of("sh", desktop.write("livery", script + " \"$@\"\n").toString(), "run"));
        command.addAll(List.of(arguments));
        return command;
    }

    private static List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                agent + ":" + System.getProperty("java.class.path"),
                "dev.livery.cli.Main",
                "run"));
        command.addAll(List.of(arguments));
        return command;
    }
}
