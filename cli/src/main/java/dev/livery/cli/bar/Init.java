package dev.livery.cli.bar;

import dev.livery.bar.internal.config.ConfigPath;
import dev.livery.bar.internal.run.Bar;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Subcommand;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            note(file + " exists, and is left as it is");
            return;
        }
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                // Half a file would pass for the user's own the next time.
                Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
            out().println(file);
        } catch (FileAlreadyExistsException e) {
            throw new Failure(file + ": cannot be written: " + e.getFile() + " is in the way", e);
        } catch (IOException e) {
            throw Failure.cannotWrite(file, e);
        }
    }
}
