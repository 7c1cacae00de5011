package dev.livery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The runs that {@code scripts/build} records in a start-up cache. The argument names the cache. */
public final class Training {
    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempFile("livery-training-", "");
        String file = scratch.toString();
        try {
            if (arguments[0].equals("gallery")) {
                run("gallery", "--screenshot", file);
            } else if (arguments[0].equals("workbench")) {
                // An id of its own, so that nobody's stored layout is read.
                run("workbench", "--id", scratch.getFileName().toString(), "--screenshot", file, file);
            } else if (arguments[0].equals("control")) {
                BarTraining.control();
            } else if (arguments[0].equals("bar")) {
                BarTraining.bar(scratch);
            } else {
                Files.writeString(scratch, "[dark.defaults]\naccent_color = \"#3584e4\"\n");
                run("--help");
                run("theme", "show");
                run("theme", "show", "--format=json", "--preset=nord", "--mode=dark", "--overlay", file);
                run("theme", "get", "defaults.accent_color");
                run("theme", "explain", "button.background_color");
                run("theme", "export", "--to=css-vars");
                run("theme", "lint", file);
                run("theme", "convert", file);
                run("icon", "find", "folder");
            }
        } finally {
            Files.delete(scratch);
        }
        System.exit(0);
    }

    private static void run(String... arguments) {
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Main.run(new PrintWriter(Writer.nullWriter()), err, arguments);
    }
}
