package dev.livery.cli.manual;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;

/** Completion for fish. Each line holds for one command, which a function finds from the words so far. */
public final class FishCompletion {
    private static final String PREAMBLE = """
            function __livery_at
                set -l at livery
                for word in (commandline -opc)[2..]
                    contains -- "$at $word" %s; and set at "$at $word"
                end
                test "$at" = "$argv"
            end

            complete -c livery -f
            """;

    private FishCompletion() {}

    public static String of(Topic root) {
        List<Topic> topics = root.withDescendants();
        String known = topics.stream().map(topic -> quoted(topic.joined(" "))).collect(Collectors.joining(" "));
        StringBuilder script = new StringBuilder(PREAMBLE.formatted(known));
        for (Topic topic : topics) {
            String start = "complete -c livery -n " + quoted("__livery_at " + topic.joined(" "));
            for (Topic child : topic.children()) {
                String names = quoted(String.join(" ", child.names()));
                script.append(start + " -a " + names + " -d " + quoted(child.summary()) + "\n");
            }
            topic.options().forEach(option -> script.append(start + flags(option) + "\n"));
            if (topic.takesFiles()) {
                script.append(start).append(" -F\n");
            }
        }
        return script.toString();
    }

    private static String flags(OptionSpec option) {
        StringBuilder flags = new StringBuilder();
        for (String name : option.names()) {
            flags.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
        }
        if (Topic.takesValue(option)) {
            flags.append(Topic.isFile(option) ? " -r -F" : " -x -a " + quoted(String.join(" ", Topic.choices(option))));
        }
        return flags + " -d " + quoted(Topic.describe(option));
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
