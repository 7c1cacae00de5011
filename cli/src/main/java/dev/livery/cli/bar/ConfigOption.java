package dev.livery.cli.bar;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag that names a configuration. */
public final class ConfigOption {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "F",
            description =
                    "The Lua file, or its folder. Default: $LUSH_CONFIG, ~/.config/lush/init.lua, ./init.lua or the built-in bar.")
    public @Nullable Path file;

    /** The flag may also come before the subcommand, as in {@code bar -c F check}. */
    @Nullable
    Path orThatOf(CommandSpec parent) {
        return file != null ? file : parent.findOption("--config").getValue();
    }
}
