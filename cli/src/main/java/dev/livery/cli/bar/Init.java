package dev.livery.cli.bar;

import dev.livery.bar.internal.config.ConfigPath;
import dev.livery.bar.internal.run.Bar;
import dev.livery.cli.console.Subcommand;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write the default bar as files to edit. No file is overwritten.")
public final class Init extends Subcommand {
    private static final String LUA_SERVER_SETTINGS = """
            {
              "runtime.version": "Lua 5.4",
              "workspace.library": ["types"]
            }
            """;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "The folder. Default: ~/.config/lush.")
    @Nullable
    Path given;

    @Override
    public Integer call() {
        Path folder =
                given != null ? given : ConfigPath.usual(Foreground.services()).resolveSibling("");
        create(folder.resolve("init.lua"), Bar.defaultConfiguration());
        create(folder.resolve("style.css"), Bar.starterStyleSheet());
        create(folder.resolve("types/lush.d.lua"), Bar.annotations());
        create(folder.resolve(".luarc.json"), LUA_SERVER_SETTINGS);
        return 0;
    }

    private void create(Path file, String text) {
        if (NewFile.exists(file)) {
            note(file + " exists, and is left as it is");
        } else {
            NewFile.write(file, text);
            out().println(file);
        }
    }
}
