package dev.livery.cli;

import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Image;
import dev.livery.cli.console.Text;
import dev.livery.theme.ThemeException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command threw into lines on standard error and an exit status. */
final class Errors {
    private Errors() {}

    static int reportUsage(ParameterException wrong, PrintWriter err) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        String message = wrong.getMessage();
        String advice = "Run '" + command + " --help' for usage.";
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            if (!unmatched.isUnknownOption()
                    && !wrong.getCommandLine().getSubcommands().isEmpty()) {
                message = "Unknown command: '" + unmatched.getUnmatched().getFirst() + "'";
            }
            List<String> near = unmatched.getSuggestions();
            if (!near.isEmpty()) {
                advice = "Did you mean '" + near.getFirst() + "'? " + advice;
            }
        }
        err.println(command + ": " + Text.oneLine(String.valueOf(message)));
        err.println(advice);
        return ExitCode.USAGE;
    }

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        Failure.print(failure, err);
        boolean needsGtk =
                Image.isRunning() && String.valueOf(failure.getMessage()).contains("set LIVERY_GTK");
        if (debug) {
            failure.printStackTrace(err);
        } else if (needsGtk) {
            err.println(Image.howToGetGtk(""));
        } else if (!(failure instanceof Failure || failure instanceof ThemeException)) {
            err.println("Add --debug for the stack trace.");
        }
        return ExitCode.SOFTWARE;
    }
}
