package dev.livery.bar.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeEngineTest {
    private final LuaEngine engine = new NativeEngine(List.of(Path.of(System.getProperty("java.io.tmpdir"))));

    @Test
    void closedStatesGiveTheirMemoryBack() throws IOException {
        String chunk =
                "local host, ballast = ..., ('x'):rep(1 << 20) return function() return coroutine.wrap(host)(#ballast) end";
        long before = residentKilobytes();

        for (int i = 0; i < 300; i++) {
            try (LuaEngine.State state = engine.open(chunk, "=test", arguments -> arguments)) {
                assertThat(state.call(List.of())).containsExactly("1048576");
            }
        }

        assertThat(residentKilobytes() - before).isLessThan(100 << 10);
    }

    @Test
    void aStringThatKeepsDoublingIsStopped(@TempDir Path folder) throws IOException {
        // The loop has an end, so that a failure does not take the machine's memory.
        Path config = Files.writeString(folder.resolve("init.lua"), "local s = 'x'\nfor i = 1, 30 do s = s .. s end");
        ThemeSource theme = ThemeSource.of(Theme.preset("nord").resolve(ColorMode.DARK));

        try (Bar bar =
                new Bar(new Services(Map.of("LIVERY_LUA_SECONDS", "60"), new Messages(_ -> {})), theme, config)) {
            assertThatThrownBy(bar::check).hasMessage(config + ":2: Lua holds more than 256 MB, so this was stopped");
        }
    }

    private static long residentKilobytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
