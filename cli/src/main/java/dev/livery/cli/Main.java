package dev.livery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.cli.console.Image;
import dev.livery.cli.console.StandardOutput;
import dev.livery.cli.extension.ExtensionJars;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code livery} command. */
@Command(
        name = "livery",
        description = "Reads the desktop's theme and applies it to programs.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        footer = "%nRun 'livery COMMAND --help' for a command's options.")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Print this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Print the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print a stack trace with an error.")
    boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    static int run(String... arguments) {
        return run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments);
    }

    /** Runs a command line and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        ExtensionJars.offerProvidedServices();
        for (String word : arguments) {
            if (Commands.isLeftOut(word)) {
                err.println("livery: " + Image.lacks("'" + word + "'"));
                err.flush();
                return 1;
            }
            if (!word.equals("--debug")) {
                break;
            }
        }
        CommandLine line = parser(arguments);
        Main main = line.getCommand();
        int status = line.setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((wrong, _) -> Errors.reportUsage(wrong, err))
                .setExecutionExceptionHandler((failure, _, _) -> Errors.report(failure, main.debug, err))
                .execute(arguments);
        // A full disk must not pass for a finished export; a reader such as head may leave early.
        if (out.checkError() && status == 0 && !StandardOutput.isPipe()) {
            err.println("livery: cannot write to standard output");
            status = 1;
        }
        err.flush();
        return status;
    }

    static CommandLine parser(String... arguments) {
        CommandLine line = new CommandLine(new Main());
        Commands.neededFor(arguments).forEach(line::addSubcommand);
        CommandLine run = line.getSubcommands().get("run");
        if (run != null) {
            // What follows the program's name is the program's, even without "--".
            run.setStopAtPositional(true);
        }
        // Settings reach only the subcommands that are there by now.
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    // System.out would swallow write errors. Themes, JSON and CSS are UTF-8 whatever the locale.
    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
