import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Prints the names that a built tree promises, one a line and each after its kind. The arguments are the tree and its
 * version, and the class path is that of its command.
 */
public final class PromisedNames {
    private final Path tree;
    private final Set<String> names = new TreeSet<>();

    private PromisedNames(Path tree) {
        this.tree = tree;
    }

    public static void main(String[] arguments) throws Exception {
        PromisedNames promised = new PromisedNames(Path.of(arguments[0]));
        promised.addModules(arguments[1]);
        promised.addCommands();
        dev.livery.theme.Theme.presetNames().forEach(preset -> promised.names.add("preset " + preset));
        dev.livery.theme.ThemeKey.all().forEach(key -> promised.names.add("theme-key " + key.path()));
        promised.addLua();
        promised.addWidgets();
        promised.addBus();
        promised.names.forEach(System.out::println);
    }

    private void addModules(String version) throws IOException {
        List<String> path = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        for (MatchResult listed : find("bom/pom.xml", "<dependency>\\s*<groupId>.*\\s*<artifactId>([^<]+)")) {
            String id = listed.group(1);
            String jar = path.stream()
                    .filter(entry -> entry.endsWith("/" + id + "-" + version + ".jar"))
                    .findFirst()
                    .orElseThrow(() -> new IOException(id + " is in the BOM, but the command does not depend on it"));
            ModuleDescriptor module = ModuleFinder.of(Path.of(jar)).findAll().iterator().next().descriptor();
            names.add("module " + id + " " + module.name());
            module.exports().stream()
                    .filter(export -> !export.isQualified() && export.source().startsWith("dev.livery."))
                    .forEach(export -> names.add("export " + id + " " + export.source()));
        }
    }

    private void addCommands() throws IOException, ClassNotFoundException {
        CommandLine livery = new CommandLine(Class.forName("dev.livery.cli.Main"));
        try (Stream<Path> files = Files.list(tree.resolve("cli/src/main/java/dev/livery/cli/commands"))) {
            for (Path file : files.filter(file -> file.toString().endsWith("Command.java")).toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                livery.addSubcommand(Class.forName("dev.livery.cli.commands." + name));
            }
        }
        addCommand("livery", livery);
    }

    private void addCommand(String name, CommandLine command) {
        names.add("command " + name);
        for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.hidden() ? new String[0] : option.names()) {
                names.add("flag " + name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
                for (Object word : option.type().isEnum() ? option.type().getEnumConstants() : new Object[0]) {
                    names.add("flag " + name + " " + flag + " " + word.toString().toLowerCase(Locale.ROOT));
                }
            }
        }
        command.getSubcommands().forEach((word, under) -> {
            if (!under.getCommandSpec().usageMessage().hidden()) {
                addCommand(name + " " + word, under);
            }
        });
    }

    /** The bar's tests hold this file to the functions that Lua really has. */
    private void addLua() throws IOException {
        String owner = "";
        for (MatchResult match : find(
                "bar-core/src/main/resources/dev/livery/bar/internal/run/lush.d.lua",
                "(?m)^(function|---@class|---@field) ([\\w.:]*\\w)")) {
            switch (match.group(1)) {
                case "function" -> names.add("lua " + match.group(2));
                case "---@class" -> owner = match.group(2);
                default -> names.add("lua " + owner + " " + match.group(2));
            }
        }
    }

    private void addWidgets() throws IOException {
        String kind = "";
        for (MatchResult match : find(
                "bar-core/src/main/resources/dev/livery/bar/internal/config/fields.txt",
                "(?m)^#.*|^[(\\[](\\w+)|(\\w+):(\\S+)")) {
            if (match.group(1) != null) {
                kind = match.group(1);
                names.add("widget " + kind);
            } else if (match.group(2) != null) {
                for (String type : match.group(3).split("\\|", -1)) {
                    names.add("widget " + kind + " " + match.group(2) + " " + type);
                }
            }
        }
    }

    private void addBus() throws IOException {
        String server = "bar-core/src/main/java/dev/livery/bar/internal/control/ControlServer.java";
        for (MatchResult match : find(server, "String (NAME|PATH|INTERFACE) = \"(.*)\"")) {
            names.add("d-bus " + match.group(1).toLowerCase(Locale.ROOT) + " " + match.group(2));
        }
        for (MatchResult match : find(server, "\\.method\\(\\s*\"(\\w+)\",\\s*\"([^\"]*)\",\\s*\"([^\"]*)\"")) {
            names.add("d-bus " + match.group(1) + "(" + types(match.group(2)) + ") " + types(match.group(3)));
        }
    }

    /** Turns {@code s name, b visible} into {@code sb}. */
    private static String types(String parameters) {
        return parameters.replaceAll(" \\w+(, |$)", "");
    }

    /** Finding nothing is an error, so that a rewritten file cannot pass for one with no promises. */
    private List<MatchResult> find(String file, String pattern) throws IOException {
        String text = Files.readString(tree.resolve(file));
        List<MatchResult> found = Pattern.compile(pattern).matcher(text).results().toList();
        if (found.isEmpty()) {
            throw new IOException(tree.resolve(file) + " has nothing that matches " + pattern);
        }
        return found;
    }
}
