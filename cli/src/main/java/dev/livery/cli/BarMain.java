package dev.livery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.cli.bar.Control;
import dev.livery.cli.bar.Foreground;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.StandardOutput;
import dev.livery.cli.extension.ExtensionJars;
import dev.livery.theme.ThemeChoice;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts {@code livery bar}. The usual command lines are read here, which spares starting picocli; the rest go to it. */
public final class BarMain {
    private BarMain() {}

    /** The first argument is {@code bar}. */
    public static void main(String[] arguments) {
        int status = run(arguments);
        if (arguments.length > 1 && Control.arity(arguments[1]) >= 0) {
            // An exit starts a logger first, and there is nothing to clean up.
            Runtime.getRuntime().halt(status);
        }
        System.exit(status);
    }

    static int run(String... arguments) {
        try {
            List<String> flags = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
            boolean keepsRunning = flags.remove("--keep-running");
            if (flags.isEmpty()) {
                return runBar(null, keepsRunning);
            }
            if (flags.size() == 2
                    && (flags.get(0).equals("-c") || flags.get(0).equals("--config"))
                    && !flags.get(1).startsWith("-")) {
                return runBar(Path.of(flags.get(1)), keepsRunning);
            }
            if (isPlainControl(arguments)) {
                return control(arguments[1], Arrays.copyOfRange(arguments, 2, arguments.length));
            }
        } catch (RuntimeException e) {
            return Errors.report(e, false, new PrintWriter(System.err, true, UTF_8));
        }
        return Main.run(arguments);
    }

    private static int runBar(@Nullable Path configuration, boolean keepsRunning) {
        ExtensionJars.offerProvidedServices();
        return Foreground.run(configuration, ThemeChoice.desktop(), keepsRunning);
    }

    /** The value of {@code set} is text, even if it looks like a flag. */
    private static boolean isPlainControl(String[] arguments) {
        return arguments.length == 2 + Control.arity(arguments[1])
                && (arguments.length == 2 || !arguments[2].startsWith("-"));
    }

    private static int control(String command, String[] arguments) {
        try {
            String result = Control.run(command, arguments);
            try {
                new FileOutputStream(FileDescriptor.out).write(result.getBytes(UTF_8));
            } catch (IOException e) {
                if (!StandardOutput.isPipe()) {
                    throw new Failure("cannot write to standard output", e);
                }
            }
            return 0;
        } catch (IOException e) {
            throw new Failure(command + " failed: " + e.getMessage(), e);
        }
    }
}
