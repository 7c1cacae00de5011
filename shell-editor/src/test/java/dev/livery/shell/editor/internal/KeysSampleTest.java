package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Product;
import dev.livery.shell.plugin.PluginSources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the kept {@code keys.toml}, which names the commands of the workbench and of the editor. */
class KeysSampleTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandInTheKeysStillExists() throws IOException {
        try (InputStream sample = KeysSampleTest.class.getResourceAsStream("keys-1.toml")) {
            Files.copy(sample, folder.resolve("keys.toml"));
        }
        Product.Builder product = Product.builder("test", "Test")
                .configDirectory(folder)
                .plugins(PluginSources.none())
                .editor();

        HeadlessFrontend.drive(product, (workbench, screen) -> {
            assertThat(screen.frame.notices()).isNull();
            assertThat(screen.press("Ctrl+Q")).isFalse();
            screen.press("F8");
            assertThat(workbench.activeTab().orElseThrow().title()).isEqualTo("About");
            screen.press("Ctrl+Alt+F9");
            assertThat(screen.exited).isTrue();
        });
    }
}
