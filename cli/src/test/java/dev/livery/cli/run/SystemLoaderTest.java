package dev.livery.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SystemLoaderTest {
    private static final String JAVA = TestDesktop.jdkTool("java");
    private static final String OPTION = "-Djava.system.class.loader=L";

    private final TestDesktop desktop = TestDesktop.create();

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    @Test
    void theOptionInTheCommandKeepsTheAgentOut() {
        assertUnthemed(JAVA, OPTION, "Main");
    }

    @Test
    void theOptionInAnArgumentFileKeepsTheAgentOut() {
        assertUnthemed(JAVA, "@" + desktop.write("options", OPTION), "Main");
    }

    @Test
    void theOptionInAScriptKeepsTheAgentOut() {
        Path script = desktop.write("start", "#!/bin/sh\nexec java " + OPTION + " Main\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();

        assertUnthemed(script.toString());
    }

    @Test
    void theWrapperDropsTheAgentWhenItSeesTheOption() {
        Path home = desktop.home().resolve("runtime");
        Path java = desktop.write("runtime/bin/java", "#!/bin/sh\necho \"$JAVA_TOOL_OPTIONS|$*\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Path folder = JavaWrapper.create(home, desktop.home().resolve("copy")).orElseThrow();
        desktop.withEnv(JavaWrapper.OPTION_VARIABLE, "-javaagent:a.jar")
                .withEnv("JAVA_TOOL_OPTIONS", "\"-javaagent:a.jar\"");

        Result result =
                desktop.run(folder.resolve("java").toString(), OPTION, "Main").orThrow();

        assertThat(result.lines()).containsExactly("|" + OPTION + " Main");
        assertThat(result.err().lines()).singleElement().asString().startsWith("livery: not themed: ");
    }

    private void assertUnthemed(String... command) {
        List<String> notes = new ArrayList<>();
        AgentOption agent = new AgentOption(desktop.write("agent.jar", ""), "");

        Launch launch = new LaunchPlanner(agent, notes::add).plan(List.of(command));

        assertThat(launch).isEqualTo(new Launch(List.of(command), List.of(), List.of()));
        assertThat(notes).singleElement().asString().contains("not themed", "java.system.class.loader");
    }
}
