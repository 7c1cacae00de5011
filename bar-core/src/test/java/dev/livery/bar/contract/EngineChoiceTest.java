package dev.livery.bar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineChoiceTest {
    @TempDir
    Path folder;

    @Test
    void lua54IsTheDefaultAndLoadsNothingOfLuaj() throws IOException {
        assertThat(run("-Xlog:class+load:file=" + folder.resolve("classes"))).isEqualTo("Lua 5.4\n");
        assertThat(Files.readString(folder.resolve("classes")))
                .contains("party.iroiro.luajava.lua54.Lua54 ")
                .doesNotContain("] org.luaj.");
        assertThat(folder).isDirectoryNotContaining("glob:**.so");
    }

    @Test
    void luajStandsInWhereThereIsNoLibrary() throws IOException {
        assertThat(run("-Dos.arch=riscv64"))
                .contains("warning: Lua 5.4 does not load", "no build for Linux riscv64", "runs on LuaJ", "\nLuaj");
    }

    @Test
    void anUnknownEngineIsRefused() {
        ThemeSource theme = ThemeSource.of(Theme.preset("nord").resolve(ColorMode.DARK));
        try (Bar bar = new Bar(new Services(Map.of("LIVERY_LUA", "jit"), new Messages(_ -> {})), theme, null)) {
            assertThatThrownBy(bar::check)
                    .isInstanceOf(ConfigException.class)
                    .hasMessage("LIVERY_LUA must be lua54 or luaj, not \"jit\"");
        }
    }

    private String run(String option) throws IOException {
        Path config = Files.writeString(
                folder.resolve("init.lua"), "require('lush').ui.windows({ { root = {} } }) print(_VERSION)");
        ProcessBuilder builder = LoneBar.command(config, option).redirectErrorStream(true);
        builder.environment().putAll(Map.of("LIVERY_LUA", "", "XDG_RUNTIME_DIR", folder.toString()));
        Process process = builder.start();
        process.getOutputStream().close();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
