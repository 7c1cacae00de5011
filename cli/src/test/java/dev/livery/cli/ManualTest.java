package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.livery.cli.docs.JavaBlocks;
import dev.livery.cli.docs.Page;
import dev.livery.cli.docs.Page.Block;
import dev.livery.cli.docs.Samples;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.PluginJar;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.xml.sax.InputSource;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;

/** Holds the README and {@code docs} to the product: their code, samples, command lines and links. */
class ManualTest extends CommandTest {
    private static final List<Page> PAGES = Page.all();
    private static final Pattern COMMAND =
            Pattern.compile("(?:^|[ (])(?:\\S*/)?livery +((?:[^#|>&;\\n'\"]|'[^']*'|\"[^\"]*\")*)", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    private static final Pattern SCRIPT = Pattern.compile("(?<![\\w/-])(?:scripts|benchmarks)/[a-z][\\w./-]*");
    private static final Pattern COORDINATES = Pattern.compile("dev\\.livery:[\\w-]+:[\\w.-]+");
    private static final Pattern MAIN = Pattern.compile("dev\\.livery[a-z.]*\\.[A-Z]\\w+");

    private final Samples samples = new Samples(desktop);

    @Test
    void theJavaCompiles() {
        assertThat(JavaBlocks.errors(blocks("java"), desktop.home())).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyOtherBlockIsAccepted() {
        return PAGES.stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> !block.kind().equals("java") && !isBuiltAsAFile(block))
                .map(block -> dynamicTest(block.toString(), () -> check(block)));
    }

    /** GettingStartedTest builds the blocks that name their file. */
    private static boolean isBuiltAsAFile(Block block) {
        return block.file().endsWith("getting-started.md") && block.kind().matches("(java|xml) \\S+\\.\\1");
    }

    private void check(Block block) throws Exception {
        switch (block.kind()) {
            // The contract's TutorialTest holds them to the example.
            case "java step", "java excerpt" -> assertThat(block.file()).hasFileName("tutorial-plugin.md");
            case "lua" -> samples.lua(block);
            case "toml theme" -> samples.theme(block);
            case "toml keys" -> samples.keys(block);
            case "toml roles" -> samples.roles(block, blocks("toml mapping").getFirst());
            case "toml mapping" -> samples.roles(blocks("toml roles").getFirst(), block);
            case "json settings" -> samples.settings(block);
            case "json export" -> samples.export(block);
            case "json plugin" -> loadPlugin(block);
            case "css workbench" -> samples.workbenchCss(block);
            case "css javafx" -> samples.fxCss(block);
            case "xml" -> {
                InputSource xml = new InputSource(new StringReader("<pom>" + block.text() + "</pom>"));
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml);
                checkNames(block.text());
            }
            // scripts/test-gradle builds with it.
            case "kotlin" -> {
                List<String> coordinates = matches(COORDINATES, block.text()).toList();
                assertThat(coordinates).isNotEmpty().allSatisfy(ManualTest::checkPublished);
            }
            case "sh" -> {
                desktop.run("sh", "-n", "-c", block.text()).orThrow();
                commandLines(block.text()).forEach(ManualTest::parse);
                checkNames(block.text());
            }
            // Nothing here runs PowerShell, and text is output or a drawing.
            case "powershell", "text" -> checkNames(block.text());
            default -> throw new AssertionError("no check knows this kind of block; see docs/contributing.md");
        }
    }

    @TestFactory
    Stream<DynamicTest> commandsAndScriptsInTheProseExist() {
        return PAGES.stream()
                .map(page -> dynamicTest(page.toString(), () -> {
                    for (String span : page.spans()) {
                        checkNames(span);
                        for (String[] arguments : commandLines(span.replace('\n', ' '))) {
                            try {
                                parse(arguments);
                            } catch (MissingParameterException _) {
                                // A sentence may name a command without its operands.
                            }
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> linksAndPicturesLeadSomewhere() {
        return PAGES.stream()
                .map(page -> dynamicTest(page.toString(), () -> {
                    for (String link : page.links()) {
                        assertThat(page.fileOf(link)).exists();
                        if (link.contains("#")) {
                            assertThat(Page.read(page.fileOf(link)).anchors())
                                    .as(link)
                                    .contains(link.substring(link.indexOf('#') + 1));
                        }
                    }
                }));
    }

    @Test
    void theReadmeListsEveryPageAndEveryPictureIsShown() {
        assertThat(linkedFrom(PAGES.subList(0, 1))).containsAll(Page.filesUnder("docs", ".md"));
        assertThat(linkedFrom(PAGES)).containsAll(Page.filesUnder("docs", ".png"));
    }

    @Test
    void mistakesAreNoticed() {
        assertThat(JavaBlocks.errors(List.of(wrong("java", "\nTheme.presett(\"nord\");")), desktop.home()))
                .singleElement()
                .asString()
                .contains("README.md:12", "presett");
        assertThatThrownBy(() -> check(wrong("lua", "ui.label({ txet = 'a' })")))
                .hasMessageContaining("txet");
        assertThatThrownBy(() -> check(wrong("sh", "A=1 ./livery theme show --presett nord | cat")))
                .isInstanceOf(ParameterException.class);
        assertThatThrownBy(() -> check(wrong("sh", "scripts/absent"))).hasMessageContaining("scripts/absent");
        assertThatThrownBy(() -> check(wrong("toml theme", "nmae = 'a'"))).hasMessageContaining("nmae");
        assertThatThrownBy(() -> check(wrong("", "unlabelled"))).hasMessageContaining("no check knows");
    }

    /** Runs the descriptor with the plugin that its page shows, and with the one that it requires. */
    private void loadPlugin(Block descriptor) {
        Block code = blocks("java").stream()
                .filter(block -> block.file().equals(descriptor.file()))
                .findFirst()
                .orElseThrow();
        Path home = desktop.home();
        new JarBuilder(home)
                .file("livery-plugin.json", descriptor.text())
                .source(JavaBlocks.source(code, "org.example"))
                .writeTo(home.resolve("plugins/hello.jar"));
        PluginJar.of(home, "example.timer", "1.0", "", "").writeTo(home.resolve("plugins/timer.jar"));

        assertThat(output("workbench plugins --plugin-dir plugins")).containsPattern("org.example.hello \\S+ +loaded");
    }

    private static List<String[]> commandLines(String text) {
        return COMMAND.matcher(text.replace("\\\n", " "))
                .results()
                .map(command -> matches(WORD, command.group(1))
                        // A synopsis has optional parts in brackets.
                        .takeWhile(word -> !word.startsWith("["))
                        .map(word -> word.replaceAll("['\"]", ""))
                        .toArray(String[]::new))
                .toList();
    }

    private static void parse(String[] arguments) {
        Main.parser(arguments).parseArgs(arguments);
    }

    private static void checkPublished(String coordinates) {
        String[] parts = coordinates.split(":", -1);
        assertThat(Page.ROOT.resolve("bom/pom.xml"))
                .content()
                .contains("<artifactId>" + parts[1] + "</artifactId>", "\n  <version>" + parts[2] + "</version>");
    }

    private static void checkNames(String text) throws ClassNotFoundException {
        assertThat(matches(SCRIPT, text).map(Page.ROOT::resolve))
                .allSatisfy(script -> assertThat(script).exists());
        for (String name : matches(MAIN, text).toList()) {
            Class.forName(name, false, ManualTest.class.getClassLoader());
        }
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }

    private static List<Path> linkedFrom(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> page.links().stream().map(page::fileOf))
                .toList();
    }

    private static List<Block> blocks(String kind) {
        List<Block> blocks = PAGES.stream()
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.kind().equals(kind))
                .toList();
        assertThat(blocks).as(kind).isNotEmpty();
        return blocks;
    }

    private static Block wrong(String kind, String text) {
        return new Block(PAGES.getFirst().file(), 10, kind, text);
    }
}
