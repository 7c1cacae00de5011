package dev.livery.shell;

import static dev.livery.shell.ScriptedFrontend.drive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginReport.State;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import dev.livery.testdesktop.PluginJar;
import dev.livery.theme.ResolvedTheme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the kept files of the first format. */
class SamplesTest {
    @TempDir
    Path folder;

    @Test
    void everySettingTakesEffect() throws IOException {
        copy("settings-1.json", "settings.json");
        Plugin opener = context -> {
            context.addView(ViewType.of("mine.view", "Mine", Region.CENTER, tab -> () -> Ui.label("mine")));
            context.openOnFirstStart("mine.view");
        };
        PluginSources sources = PluginSources.none()
                .withBuiltIn("mine", "Mine", "1.0", () -> opener)
                .withBuiltIn("unwanted", "Unwanted", "1.0", () -> context -> {});

        assertThat(Workbench.checkPlugins(product(sources).build()))
                .extracting(PluginReport::id, PluginReport::state)
                .contains(tuple("mine", State.RUNNING), tuple("unwanted", State.DISABLED));
        drive(product(sources), (workbench, screen) -> {
            ResolvedTheme theme = screen.shell.theme().current();
            assertThat(theme.defaults().backgroundColor()).hasToString("#2e3440");
            assertThat(theme.defaults().accentColor()).hasToString("#e6007e");
            assertThat(workbench.open("mine.view")).as("the tab is new").isTrue();
            assertThat(screen.frame.notices()).isNull();
        });
    }

    @Test
    void aPluginWithTheDescriptorRunsOnceItHasWhatItRequires() throws IOException {
        String descriptor = Files.readString(copy("livery-plugin-1.json", "descriptor"));
        Path jar = PluginJar.of(folder, "hello", "1.0", "", "")
                .file("livery-plugin.json", descriptor)
                .writeTo(folder.resolve("hello.jar"));
        PluginSources alone = PluginSources.none().withPath(jar);
        PluginSources whole = alone.withBuiltIn("base", "Base", "1.4", () -> context -> {});

        assertThat(Workbench.checkPlugins(product(alone).build()))
                .extracting(PluginReport::reason)
                .contains("it needs base >=1.0 <2, which is missing");
        assertThat(Workbench.checkPlugins(product(whole).build()))
                .contains(new PluginReport("org.example.hello", "1.2.0", jar.toString(), State.RUNNING, ""));
    }

    private Product.Builder product(PluginSources sources) {
        return Product.builder("test", "Test").configDirectory(folder).plugins(sources);
    }

    private Path copy(String sample, String name) throws IOException {
        try (InputStream in = SamplesTest.class.getResourceAsStream(sample)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
