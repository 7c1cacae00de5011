package dev.livery.cli.manual;

import java.util.Locale;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One command's man page. picocli's own generator writes AsciiDoc, which would need Ruby to become one. */
public final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    public static String of(Topic topic) {
        ManPage page = new ManPage();
        page.introduce(topic);
        page.listParts(topic);
        page.section("EXIT STATUS");
        page.item("0", "Success.");
        page.item("1", "The input was wrong, nothing was found or a check failed.");
        page.item("2", "Wrong usage.");
        CommandSpec parent = topic.spec().parent();
        if (parent != null) {
            page.section("SEE ALSO");
            page.text(parent.qualifiedName("-") + "(1)");
        }
        return page.roff.toString();
    }

    private void introduce(Topic topic) {
        String name = topic.joined("-");
        roff.append(".TH ").append(name.toUpperCase(Locale.ROOT)).append(" 1 \"\" Livery\n.nh\n.ad l\n");
        section("NAME");
        text(name + " - " + topic.summary());
        section("SYNOPSIS");
        text(new Help(topic.spec(), Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0));
        section("DESCRIPTION");
        text(String.join(" ", topic.spec().usageMessage().description()));
    }

    private void listParts(Topic topic) {
        if (!topic.children().isEmpty()) {
            section("COMMANDS");
        }
        for (Topic child : topic.children()) {
            item(String.join(", ", child.names()), child.summary() + " See " + child.joined("-") + "(1).");
        }
        if (!topic.spec().positionalParameters().isEmpty()) {
            section("ARGUMENTS");
        }
        for (PositionalParamSpec parameter : topic.spec().positionalParameters()) {
            item(parameter.paramLabel(), Topic.describe(parameter));
        }
        section("OPTIONS");
        for (OptionSpec option : topic.options()) {
            String value = Topic.takesValue(option) ? " " + option.paramLabel() : "";
            item(String.join(", ", option.names()) + value, Topic.describe(option));
        }
    }

    private void section(String title) {
        roff.append(".SH ").append(title).append('\n');
    }

    private void item(String term, String meaning) {
        roff.append(".TP\n\\fB").append(escaped(term)).append("\\fR\n");
        text(meaning);
    }

    /** A line that began with a full stop or an apostrophe would be a request. */
    private void text(String words) {
        roff.append(words.startsWith(".") ? "\\&" : "").append(escaped(words)).append('\n');
    }

    private static String escaped(String words) {
        return words.strip()
                .replaceAll("\\s+", " ")
                .replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq");
    }
}
