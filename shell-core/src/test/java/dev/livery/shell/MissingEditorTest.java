package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginSources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** This module's tests run without shell-editor, as does a build that names only shell-core. */
class MissingEditorTest {
    @TempDir
    Path folder;

    @Test
    void pluginsCanStillBeChecked() {
        assertThat(Workbench.checkPlugins(product().build()))
                .extracting(PluginReport::state)
                .containsExactly(PluginReport.State.RUNNING);
    }

    @Test
    void aWindowOpensAndNamesTheModuleToAdd() {
        ScriptedFrontend.drive(product(), (workbench, screen) -> {
            assertThat(ScriptedFrontend.text(screen.frame.notices())).contains("add shell-editor");
            assertThat(workbench.dispatch("shell.new_buffer", "")).isFalse();
        });
    }

    private Product.Builder product() {
        return Product.builder("test", "Test")
                .configDirectory(folder)
                .plugins(PluginSources.none())
                .editor();
    }
}
