package dev.livery.cli.manual;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** Completion for zsh: one function a command, which hands the rest of the line to a subcommand's. */
public final class ZshCompletion {
    private ZshCompletion() {}

    public static String of(Topic root) {
        StringBuilder script = new StringBuilder("#compdef livery\n");
        root.withDescendants().forEach(topic -> script.append(function(topic)));
        return script.append("\n_livery \"$@\"\n").toString();
    }

    private static String function(Topic topic) {
        List<String> specs = new ArrayList<>();
        for (OptionSpec option : topic.options()) {
            for (String name : option.names()) {
                specs.add(quoted(spec(name, option)));
            }
        }
        String files = topic.takesFiles() ? "_files" : "";
        if (topic.children().isEmpty()) {
            specs.add(quoted("*: :" + files));
            return "\n_%s() {\n  _arguments %s\n}\n".formatted(topic.joined("_"), String.join(" \\\n    ", specs));
        }
        List<String> commands = new ArrayList<>();
        StringBuilder branches = new StringBuilder();
        for (Topic child : topic.children()) {
            child.names().forEach(name -> commands.add(quoted(name + ":" + child.summary())));
            branches.append(
                    "    rest:%s) _%s ;;\n".formatted("(" + String.join("|", child.names()) + ")", child.joined("_")));
        }
        return """

                _%s() {
                  local curcontext=$curcontext state line
                  local -a subcommands=(%s)
                  _arguments -C %s '1: :->first' '*:: :->rest' && return
                  case $state:$line[1] in
                    first:*) _describe command subcommands; %s ;;
                %s    rest:*) %s ;;
                  esac
                }
                """.formatted(
                        topic.joined("_"),
                        String.join("\n    ", commands),
                        String.join(" \\\n    ", specs),
                        files,
                        branches,
                        files);
    }

    private static String spec(String name, OptionSpec option) {
        String repeat = option.isMultiValue() ? "*" : "";
        String meaning = "[" + Topic.describe(option).replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
        if (!Topic.takesValue(option)) {
            return repeat + name + meaning;
        }
        List<String> choices = Topic.choices(option);
        String action =
                Topic.isFile(option) ? "_files" : choices.isEmpty() ? "" : "(" + String.join(" ", choices) + ")";
        return repeat + name + meaning + ":" + option.paramLabel().replace(":", "\\:") + ":" + action;
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
