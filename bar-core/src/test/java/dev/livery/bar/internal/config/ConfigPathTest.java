package dev.livery.bar.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigPathTest {
    @Test
    void theFirstCandidateThatExistsWins(@TempDir Path home) throws IOException {
        List<Path> candidates = Stream.of("lush.d", "xdg/lush", ".config/lush")
                .map(name -> home.resolve(name + "/init.lua"))
                .toList();
        for (Path file : candidates) {
            Files.createDirectories(file.getParent());
            Files.createFile(file);
        }
        List<String> messages = new ArrayList<>();
        Services services = new Services(
                Map.of("LUSH_CONFIG", home + "/lush.d", "XDG_CONFIG_HOME", home + "/xdg", "HOME", home.toString()),
                new Messages(messages::add));

        for (Path file : candidates) {
            assertThat(ConfigPath.find(services)).contains(file);
            Files.delete(file);
        }

        assertThat(ConfigPath.find(services)).isEmpty();
        assertThat(messages)
                .containsExactly("warning: LUSH_CONFIG names " + candidates.getFirst() + ", which does not exist");
        Path bare = Files.createFile(home.resolve("bar"));
        assertThat(ConfigPath.find(new Services(Map.of("LUSH_CONFIG", bare.toString()), services.messages())))
                .contains(bare);
    }
}
