package dev.livery.cli.run;

import dev.livery.cli.console.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A command, the options to put after its first word, and the changes to its environment. */
public record Launch(List<String> command, List<String> options, List<Variable> variables) {
    /** A value for a variable. With a separator it goes before what the variable holds, and otherwise replaces that. */
    record Variable(String name, String value, String separator) {}

    /** Runs the program as a child on this process's streams, and returns its status. */
    public int run() throws InterruptedException {
        List<String> words = new ArrayList<>(command);
        words.addAll(1, options);
        ProcessBuilder builder = new ProcessBuilder(words).inheritIO();
        Map<String, String> environment = builder.environment();
        for (Variable variable : variables) {
            String old = variable.separator().isEmpty() ? "" : environment.getOrDefault(variable.name(), "");
            environment.put(variable.name(), variable.value() + (old.isEmpty() ? "" : variable.separator() + old));
        }
        Runtime.getRuntime().addShutdownHook(new Thread(Launch::endTheProgram));
        try {
            return builder.start().waitFor();
        } catch (IOException e) {
            throw new Failure(String.valueOf(e.getMessage()), e);
        }
    }

    /** Returns code for a shell whose arguments end with the command. The words stay there, so no locale changes them. */
    public String asShellCode() {
        StringBuilder code = new StringBuilder("#launch\nshift $(($# - " + command.size() + "))\n");
        for (Variable variable : variables) {
            String name = variable.name();
            code.append("export ").append(name).append('=').append(quoted(variable.value()));
            if (!variable.separator().isEmpty()) {
                code.append("\"${%s:+%s$%s}\"".formatted(name, variable.separator(), name));
            }
            code.append('\n');
        }
        code.append("livery_program=$1\nshift\nexec \"$livery_program\"");
        options.forEach(option -> code.append(' ').append(quoted(option)));
        return code.append(" \"$@\"\n").toString();
    }

    private static void endTheProgram() {
        ProcessHandle.current().children().forEach(program -> {
            program.destroy();
            program.onExit().join();
        });
    }

    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
