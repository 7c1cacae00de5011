package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.cli.workbench.DefaultWorkbench;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginSources;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It stands here because the default workbench has every built-in command. */
class CommandIdsTest {
    @TempDir
    Path folder;

    @Test
    void theConstantsAreExactlyTheBuiltInCommands() throws IOException, IllegalAccessException {
        List<String> constants = new ArrayList<>();
        for (Field field : CommandIds.class.getFields()) {
            constants.add((String) field.get(null));
        }

        assertThat(constants).containsExactlyInAnyOrderElementsOf(registered());
    }

    /** A new keys.toml lists every command. */
    private List<String> registered() throws IOException {
        Plugin lister = context -> context.workbench().dispatch(CommandIds.EDIT_KEYS, "");
        Workbench.checkPlugins(DefaultWorkbench.describe("test", List.of(folder))
                .configDirectory(folder)
                .plugins(PluginSources.none().withBuiltIn("lister", "Lister", "1", () -> lister))
                .build());
        return Pattern.compile("\"([^\"]+)\" = ")
                .matcher(Files.readString(folder.resolve("keys.toml")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
