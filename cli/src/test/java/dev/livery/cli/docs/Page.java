package dev.livery.cli.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the manual, as its fenced blocks and the prose around them. */
public record Page(Path file, String prose, List<Block> blocks) {
    public static final Path ROOT = Path.of(System.getProperty("livery.root")).normalize();

    private static final Pattern FENCE = Pattern.compile("( *)(```|~~~)(.*)");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);

    /** A fenced block. Its kind is all that follows the opening fence, such as {@code toml theme}. */
    public record Block(Path file, int line, String kind, String text) {
        @Override
        public String toString() {
            return ROOT.relativize(file) + ":" + line + " (" + kind + ")";
        }
    }

    /** Returns the README, then the pages under {@code docs}. */
    public static List<Page> all() {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), filesUnder("docs", ".md").stream())
                .map(Page::read)
                .toList();
    }

    public static List<Path> filesUnder(String folder, String ending) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Page read(Path file) {
        try {
            return parse(file, Files.readAllLines(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Page parse(Path file, List<String> lines) {
        StringBuilder prose = new StringBuilder();
        List<Block> blocks = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            String line = lines.get(at++);
            var fence = FENCE.matcher(line);
            if (!fence.matches()) {
                prose.append(line).append('\n');
                continue;
            }
            int length = lines.subList(at, lines.size()).indexOf(fence.group(1) + fence.group(2));
            if (length < 0) {
                throw new IllegalArgumentException(file + ":" + at + ": the block has no end");
            }
            String text = String.join("\n", lines.subList(at, at + length)).stripIndent() + "\n";
            blocks.add(new Block(file, at, fence.group(3).strip(), text));
            at += length + 1;
        }
        return new Page(file, prose.toString(), blocks);
    }

    /** Returns what stands between backticks in the prose. */
    public List<String> spans() {
        return groups(SPAN, prose);
    }

    /** Returns the targets of links and pictures, but for those on the web. */
    public List<String> links() {
        return groups(LINK, SPAN.matcher(prose).replaceAll("")).stream()
                .filter(link -> !link.startsWith("https://"))
                .toList();
    }

    public Path fileOf(String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? file : file.resolveSibling(path).normalize();
    }

    public List<String> anchors() {
        return groups(HEADING, prose).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).toList();
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
