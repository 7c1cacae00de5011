package dev.livery.cli.commands;

import dev.livery.cli.console.Subcommand;
import dev.livery.cli.run.AgentOption;
import dev.livery.cli.run.Launch;
import dev.livery.cli.run.LaunchPlanner;
import dev.livery.cli.theme.ThemeOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a Swing or JavaFX program, unchanged, in the theme.")
final class RunCommand extends Subcommand {
    /** Set by {@code scripts/lib/run.sh}, which becomes the program itself, as a JVM cannot. */
    private static final String FOR_SHELL = "LIVERY_RUN_FOR_SHELL";

    @Option(names = "--force", description = "Also replace a look that is the program's own.")
    boolean force;

    @Mixin
    ThemeOptions theme = new ThemeOptions();

    @Parameters(
            paramLabel = "COMMAND",
            arity = "1..*",
            description = "java with its arguments, or a script that starts it.")
    List<String> command = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        // A bad theme is reported before the program starts. The desktop's is never bad, and takes time to read.
        if (!theme.asPairs().isEmpty()) {
            theme.resolve();
        }
        Launch launch = new LaunchPlanner(AgentOption.of(theme.asPairs(), force), this::note).plan(command);
        if (System.getenv(FOR_SHELL) == null) {
            return launch.run();
        }
        out().print(launch.asShellCode());
        return 0;
    }
}
