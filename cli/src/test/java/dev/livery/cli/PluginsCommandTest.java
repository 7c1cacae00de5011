package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PluginsCommandTest extends CommandTest {
    @Test
    void listsEachPluginAndWhyOneDidNotLoad() {
        Path home = desktop.home();
        PluginJar.of(home, "good", "1.2", "", "")
                .writeTo(desktop.configHome().resolve("livery-workbench/plugins/good.jar"));
        PluginJar.of(home, "bad", "1.0", "", "throw new Exception(\"no luck\");")
                .writeTo(home.resolve("more/bad.jar"));
        PluginJar.of(home, "stranger", "1.0", "", "").writeTo(home.resolve("plugins/stranger.jar"));

        assertThat(output("workbench plugins"))
                .containsPattern("good 1.2.0 +loaded")
                .doesNotContain("stranger");
        Result more = livery("workbench plugins --plugin-dir more");
        assertThat(more.out())
                .containsPattern("bad 1.0.0 +failed: its start failed: no luck")
                .contains("good 1.2.0");
        assertThat(more.status()).isOne();
        assertThat(livery("workbench --plugin-dir more plugins").out()).isEqualTo(more.out());
    }

    @Test
    void onTheModulePathPluginsHaveTheWholeJdk() {
        Path home = desktop.home();
        String start = "new java.sql.Date(0); java.net.http.HttpClient.Version.values();";
        PluginJar.of(home, "plain", "1.0", "", start).writeTo(home.resolve("more/plain.jar"));
        PluginJar.of(home, "named", "1.0", ", 'requires': {'plain': '*'}", start)
                .source("module named { requires dev.livery.shell; requires java.sql; requires java.net.http; }")
                .writeTo(home.resolve("more/named.jar"));
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(test-classes|test-desktop|junit|assertj|surefire).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(TestDesktop.jdkTool("java"), "--module-path", modules));
        command.addAll(List.of("--add-modules", "java.se", "--module", "dev.livery.cli/" + Main.class.getName()));
        command.addAll(List.of("workbench", "plugins", "--plugin-dir", "more"));

        assertThat(desktop.run(command).orThrow().out())
                .containsPattern("plain 1.0.0 +loaded")
                .containsPattern("named 1.0.0 +loaded");
    }
}
