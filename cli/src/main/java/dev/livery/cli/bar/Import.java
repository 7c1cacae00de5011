package dev.livery.cli.bar;

import picocli.CommandLine.Command;

@Command(
        name = "import",
        description = "Take over another bar's configuration.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = ImportWaybar.class)
public final class Import {}
