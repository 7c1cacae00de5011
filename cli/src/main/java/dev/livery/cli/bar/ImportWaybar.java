package dev.livery.cli.bar;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.ConfigPath;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.waybar.WaybarImport;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Subcommand;
import dev.livery.cli.console.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "waybar",
        description =
                "Write init.lua and style.css from a Waybar configuration. No command is run, and no file is overwritten.")
final class ImportWaybar extends Subcommand {
    @Parameters(
            paramLabel = "CONFIG",
            arity = "0..1",
            description = "Waybar's file, or its folder. Default: where Waybar looks.")
    @Nullable
    Path config;

    @Option(
            names = {"-s", "--style"},
            paramLabel = "F",
            description = "Waybar's style sheet. Default: the style.css beside CONFIG, or where Waybar looks.")
    @Nullable
    Path style;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write into. Default: ~/.config/lush.")
    @Nullable
    Path given;

    @Override
    public Integer call() {
        WaybarImport imported;
        try {
            imported = WaybarImport.of(config, style, System.getenv());
        } catch (ConfigException e) {
            throw new Failure(Messages.describe(e), e);
        }
        Path folder =
                given != null ? given : ConfigPath.usual(Foreground.services()).resolveSibling("");
        Path lua = folder.resolve("init.lua");
        Path css = folder.resolve("style.css");
        for (Path file : List.of(lua, css)) {
            if (NewFile.exists(file)) {
                throw new Failure(
                        file + " exists, so nothing was written; move it away, or name another folder with -o");
            }
        }
        // A bar that is waiting for its init.lua finds the sheet already there.
        NewFile.write(css, imported.css());
        try {
            NewFile.write(lua, imported.lua());
        } catch (Failure e) {
            discard(css, e);
            throw e;
        }
        imported.omissions().forEach(line -> err().println("not imported: " + Text.oneLine(line)));
        err().flush();
        out().println(lua);
        out().println(css);
        if (config == null || (style == null && !isBeside(imported.sources()))) {
            note("read " + imported.sources().stream().map(Path::toString).collect(Collectors.joining(" and ")));
        }
        return 0;
    }

    private static boolean isBeside(List<Path> sources) {
        return sources.getFirst().resolveSibling("style.css").equals(sources.getLast());
    }

    private static void discard(Path file, Failure cause) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }
}
