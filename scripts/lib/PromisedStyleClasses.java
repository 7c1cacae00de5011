import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints those of a release's documented CSS classes that a tree has. The arguments are the release's tree and the tree
 * to look in. A class is "set" if the Java names it, and "styled" if a style sheet has a rule for it.
 */
public final class PromisedStyleClasses {
    private static final String NAME = "[a-z][a-zA-Z0-9-]*";
    private static final String COMMENT_OR_LITERAL = "(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"";

    private final Path release;
    private final Path tree;

    private PromisedStyleClasses(Path release, Path tree) {
        this.release = release;
        this.tree = tree;
    }

    public static void main(String[] arguments) {
        PromisedStyleClasses classes = new PromisedStyleClasses(Path.of(arguments[0]), Path.of(arguments[1]));
        print("javafx styled", classes.table("javafx.md"), classes.styledIn("theme-fx"));
        print("gtk styled", classes.table("gtk.md"), classes.styledIn("theme-gtk"));
        print("swing styled", classes.table("swing.md"), classes.styledIn("theme-swing"));
        for (String frontEnd : List.of("shell-fx", "shell-gtk")) {
            print(
                    frontEnd + " set",
                    classes.table("workbench-appearance.md"),
                    classes.setIn(_ -> true, frontEnd, "shell-core", "shell-editor"));
        }
        Set<String> bar = classes.ofTheBar();
        // The bar's classes are plain words, which its other files use for other things.
        print("bar set", bar, classes.setIn(Pattern.compile("(?i)(css|style)Class|classes").asPredicate(), "bar-core", "bar-gtk"));
        print("bar styled", classes.table("bar.md"), classes.styledIn("bar-gtk"));
    }

    /** Finding nothing is an error, so that a rewritten page cannot pass for one with no promises. */
    private static void print(String owner, Set<String> documented, Predicate<String> present) {
        List<String> found = documented.stream().filter(present).toList();
        if (found.isEmpty()) {
            throw new IllegalStateException("no CSS class was found for " + owner);
        }
        found.forEach(name -> System.out.println("css-class " + owner + " " + name));
    }

    /** Returns the names in the first column of the page's table of classes, and those that combine "with" them. */
    private Set<String> table(String page) {
        return find(read(release.resolve("docs").resolve(page)), "(?im)^\\| class\\b.*\\n((?:\\|.*\\n)+)")
                .flatMap(rows -> Stream.concat(find(rows, "(?m)^\\|([^|]*)"), find(rows, "with (`[^`]*`)")))
                .flatMap(cell -> find(cell, "`([^`]*)`"))
                .flatMap(names -> find(names, "(" + NAME + ")"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The bar's pages give selectors in tables and trees of nodes, and name a few classes in sentences. */
    private Set<String> ofTheBar() {
        String pages = Stream.of("bar.md", "bar-widgets.md", "bar-compositors.md", "bar-tray.md")
                .map(page -> read(release.resolve("docs").resolve(page)))
                .collect(Collectors.joining());
        // A widget's kind is a class too, but one that no literal names. It is checked with the widgets.
        Set<String> kinds = find(pages, "(?m)^\\| `(\\w+)` \\| `").collect(Collectors.toSet());
        return Stream.concat(
                        find(pages, "(?:[\\s`](?:box|label|image|popover)?)((?:\\." + NAME + ")+)")
                                .flatMap(selector -> find(selector, "(" + NAME + ")")),
                        find(pages, "(?:class(?:es)?|Adds) `(" + NAME + ")`"))
                .filter(name -> !kinds.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A rule names its class after a dot, or a mixin takes it as its first argument. */
    private Predicate<String> styledIn(String module) {
        String rules = sources(module, "resources", ".css", ".properties")
                .collect(Collectors.joining())
                .replaceAll("(?s)/\\*.*?\\*/|\\$\\{.*?}", "");
        Set<String> names = Stream.concat(find(rules, "\\.(" + NAME + ")"), find(rules, "@include [\\w-]+\\((" + NAME + ")"))
                .collect(Collectors.toSet());
        return names::contains;
    }

    private Predicate<String> setIn(Predicate<String> relevant, String... modules) {
        Set<String> names = Stream.of(modules)
                .flatMap(module -> sources(module, "java", ".java"))
                .filter(relevant)
                .flatMap(PromisedStyleClasses::spelledBy)
                .collect(Collectors.toSet());
        // The manual writes the part that varies in capitals, as in lv-surface-ID.
        return name -> names.contains(name.replaceFirst("-[A-Z]+$", "-")) || names.contains(name.replaceFirst("-ID$", ""));
    }

    /** Returns a file's string literals, and what each prefix among them makes with its other literals and its constants. */
    private static Stream<String> spelledBy(String java) {
        List<String> literals = find(java, COMMENT_OR_LITERAL).toList();
        List<String> endings = Stream.concat(
                        literals.stream(),
                        find(java, "\\b([A-Z][A-Z_]+)[,;]")
                                .map(constant -> constant.replace("_", "").toLowerCase(Locale.ROOT)))
                .toList();
        return Stream.concat(
                literals.stream(),
                literals.stream()
                        .filter(literal -> literal.matches("[a-z]+-"))
                        .flatMap(prefix -> endings.stream().map(prefix::concat)));
    }

    /** A module that the tree lacks has no sources. */
    private Stream<String> sources(String module, String folder, String... endings) {
        Path root = tree.resolve(module).resolve("src/main").resolve(folder);
        try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
            return files
                    .filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .map(PromisedStyleClasses::read)
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> find(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().flatMap((MatchResult match) -> Stream.ofNullable(match.group(1)));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
