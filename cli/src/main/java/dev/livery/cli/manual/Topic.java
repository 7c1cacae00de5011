package dev.livery.cli.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command, as its manual and its completion see it. */
public record Topic(CommandSpec spec) {
    public List<Topic> withDescendants() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(child -> child.withDescendants().stream()))
                .toList();
    }

    /** Returns the words that lead to the command, {@code livery} first. */
    public String joined(String separator) {
        return spec.qualifiedName(separator);
    }

    List<Topic> children() {
        // A command is listed once more for each alias.
        return spec.subcommands().values().stream()
                .distinct()
                .map(CommandLine::getCommandSpec)
                .map(Topic::new)
                .toList();
    }

    List<String> names() {
        return List.copyOf(spec.names());
    }

    List<OptionSpec> options() {
        return spec.options().stream().filter(option -> !option.hidden()).toList();
    }

    String summary() {
        return spec.usageMessage().description()[0];
    }

    boolean takesFiles() {
        return spec.positionalParameters().stream().anyMatch(Topic::isFile);
    }

    static String describe(ArgSpec argument) {
        return String.join(" ", argument.description());
    }

    static boolean takesValue(OptionSpec option) {
        return option.arity().max() > 0;
    }

    static boolean isFile(ArgSpec argument) {
        return List.of(argument.auxiliaryTypes()).contains(Path.class);
    }

    /** Returns the values that a label such as {@code light|dark} lists. */
    static List<String> choices(ArgSpec argument) {
        String label = argument.paramLabel();
        return label.contains("|") ? List.of(label.split("\\|", -1)) : List.of();
    }
}
