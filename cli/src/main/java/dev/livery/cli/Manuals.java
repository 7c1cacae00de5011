package dev.livery.cli;

import dev.livery.cli.manual.FishCompletion;
import dev.livery.cli.manual.ManPage;
import dev.livery.cli.manual.Topic;
import dev.livery.cli.manual.ZshCompletion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man pages and shell completion for {@code scripts/package}. The argument is a {@code share} folder. */
public final class Manuals {
    private Manuals() {}

    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        CommandLine line = Main.parser();
        Topic root = new Topic(line.getCommandSpec());
        for (Topic topic : root.withDescendants()) {
            write(share.resolve("man/man1"), topic.joined("-") + ".1", ManPage.of(topic));
        }
        write(share.resolve("bash-completion/completions"), "livery", AutoComplete.bash("livery", line));
        write(share.resolve("zsh/vendor-completions"), "_livery", ZshCompletion.of(root));
        write(share.resolve("fish/vendor_completions.d"), "livery.fish", FishCompletion.of(root));
    }

    private static void write(Path folder, String name, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(name), text);
    }
}
