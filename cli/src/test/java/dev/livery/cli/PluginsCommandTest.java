package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.PluginJar;
import dev.livery.testdesktop.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginsCommandTest extends CommandTest {
    @Test
    void listsEachPluginAndWhyOneDidNotLoad() {
        Path home = desktop.home();
        PluginJar.of(home, "good", "1.2", "", "").writeTo(desktop.configHome().resolve("livery-workbench/plugins/good.jar"));
        PluginJar.of(home, "bad", "1.0", "", "throw new Exception(\"no luck\");").writeTo(home.resolve("more/bad.jar"));
        PluginJar.of(home, "stranger", "1.0", "", "").writeTo(home.resolve("plugins/stranger.jar"));

        assertThat(output("workbench plugins")).containsPattern("good 1.2.0 +loaded").doesNotContain("stranger");
        Result more = livery("workbench plugins --plugin-dir more");
        assertThat(more.out()).containsPattern("bad 1.0.0 +failed: its start failed: no luck").contains("good 1.2.0");
        assertThat(more.status()).isOne();
        assertThat(livery("workbench --plugin-dir more plugins").out()).isEqualTo(more.out());
    }
}
