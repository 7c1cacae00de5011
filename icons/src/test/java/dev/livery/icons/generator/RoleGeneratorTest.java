package dev.livery.icons.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.icons.CustomRole;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import dev.livery.theme.spi.IconData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoleGeneratorTest {
    private static final String SVG = """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M2 2h20v20z"/></svg>
            """;
    private static final String ROLES = """
            name = "editor-icon"
            roles = [
              # Comments do not shift line numbers.
              "run-task",
              "show-hidden",
            ]
            bundled-themes = ["lucide"]
            system-themes = ["freedesktop"]
            """;
    private static final String FREEDESKTOP = """
            run-task = "system-run"
            show-hidden = { kde = "view-visible", default = "view-reveal" }
            """;

    @TempDir
    Path folder;

    private final List<Problem> warnings = new ArrayList<>();

    @BeforeEach
    void writeTheFiles() throws IOException {
        write("icons.toml", ROLES);
        write("freedesktop/mapping.toml", FREEDESKTOP);
        write("lucide/mapping.toml", "run-task = \"play\"\nshow-hidden = \"eye\"\n");
        write("lucide/play.svg", SVG);
        write("lucide/eye.svg", SVG.replace("h20", "h10"));
    }

    @Test
    void theEnumCompilesAndAnswersForEachSetAndDesktop() throws Exception {
        List<CustomRole> roles = compiled("icons.toml");

        assertThat(roles).map(Object::toString).containsExactly("RUN_TASK", "SHOW_HIDDEN");
        CustomRole hidden = roles.get(1);
        assertThat(hidden.getClass().getName()).isEqualTo("org.example.EditorIcon");
        assertThat(hidden.iconName("freedesktop", "kde")).contains("view-visible");
        assertThat(hidden.iconName("freedesktop", "gnome")).contains("view-reveal");
        assertThat(hidden.iconName("freedesktop", "")).contains("view-reveal");
        assertThat(roles.get(0).iconName("freedesktop", "kde")).contains("system-run");
        assertThat(hidden.iconName("lucide", "kde")).contains("eye");
        assertThat(hidden.iconName("material", "kde")).isEmpty();
        assertThat(hidden.artwork("freedesktop")).isEmpty();
        IconData artwork = hidden.artwork("lucide").orElseThrow();
        assertThat(folder.resolve("lucide/eye.svg")).hasBinaryContent(artwork.bytes());
        assertThat(artwork.isSymbolic()).isTrue();
        assertThat(warnings).isEmpty();
    }

    @Test
    void artworkAndNamesOfAnyTextComeBackUnchanged() throws Exception {
        List<String> pieces = List.of("\\", "\"", "\\u0022", "*/", "\r\n", "\t", "é", "😀", "%s", "7", "u", "\"\"\"");
        String comment = new Random(3)
                .ints(90_000, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        write("lucide/play.svg", SVG + "<!--" + comment + "-->");
        write("freedesktop/mapping.toml", FREEDESKTOP.replace("\"system-run\"", "'\"); é %s'"));

        CustomRole run = compiled("icons.toml").get(0);

        assertThat(folder.resolve("lucide/play.svg"))
                .hasBinaryContent(run.artwork("lucide").orElseThrow().bytes());
        assertThat(run.iconName("freedesktop", "")).contains("\"); é %s");
    }

    @Test
    void theLargestEnumCompilesAndOneMoreRoleIsRefused() throws Exception {
        List<String> names =
                IntStream.range(0, RoleFiles.MAX_ROLES).mapToObj(i -> "r" + i).toList();
        String roles = "name = 'many'\nbundled-themes = ['material']\nroles = ['" + String.join("','", names) + "']";
        write("icons.toml", roles);
        StringBuilder mapping = new StringBuilder();
        for (String name : names) {
            write("material/" + name + ".svg", SVG + "<!--" + name + "-->");
            mapping.append("%1$s = { default = '%1$s', kde = 'k%1$s', mate = 'm%1$s' }\n".formatted(name));
        }
        write("material/mapping.toml", mapping.toString());

        List<CustomRole> constants = compiled("icons.toml");
        CustomRole last = constants.get(constants.size() - 1);

        assertThat(last.iconName("material", "mate")).contains("m" + names.get(names.size() - 1));
        assertThat(last.artwork("material").orElseThrow().bytes()).asString().contains(names.get(names.size() - 1));
        write("icons.toml", roles.replace("'r0'", "'r0', 'more'"));
        assertFails("icons.toml:3: roles: is past the limit of 2500");
    }

    @Test
    void severalFilesMakeOneEnumAndMayShareAFolder() throws Exception {
        write("more.toml", "name = 'x'\nroles = ['gitBranch']\nsystem-themes = ['freedesktop']");
        write("freedesktop/mapping.toml", FREEDESKTOP + "[gitBranch]\nX-Cinnamon = 'a'\nSway = 'b'\nDefault = 'c'");
        write("logo/icons.toml", "name = 'y'\nroles = ['class']\nbundled-themes = ['freedesktop']");
        write("logo/freedesktop/mapping.toml", "class = 'logo'");
        write("logo/freedesktop/logo.svg", SVG);

        List<CustomRole> roles = compiled("icons.toml", "more.toml", "logo/icons.toml");

        assertThat(roles).map(Object::toString).containsExactly("RUN_TASK", "SHOW_HIDDEN", "GIT_BRANCH", "CLASS");
        assertThat(Stream.of("cinnamon", "sway", "kde")
                        .map(on -> roles.get(2).iconName("freedesktop", on).orElseThrow()))
                .containsExactly("a", "b", "c");
        assertThat(roles.get(2).iconName("lucide", "")).isEmpty();
        assertThat(roles.get(3).artwork("freedesktop").orElseThrow().isSymbolic())
                .isFalse();
        assertThatThrownBy(() -> generate("icons.toml", "icons.toml"))
                .hasMessageContaining("run-task is already declared");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            icons.toml               | name =          | nmae =                  | icons.toml:1: nmae: unknown key; the nearest known one is name
            icons.toml               | name =          | #                       | icons.toml: name: is required
            icons.toml               | editor-icon     | 3d icons                | icons.toml:1: name: "3d icons" gives no Java name
            icons.toml               | editor-icon     | string                  | cannot be named String
            icons.toml               | "show-hidden"   | "run-task"              | icons.toml:5: roles: run-task is already declared
            icons.toml               | "show-hidden"   | "run_task"              | both give the constant RUN_TASK
            icons.toml               | "show-hidden"   | "a; int b"              | icons.toml:5: roles: "a; int b" gives no Java name
            icons.toml               | "show-hidden"   | 7                       | icons.toml:5: roles: expected text in quotes, found 7
            icons.toml               | ["lucide"]      | "lucide"                | icons.toml:7: bundled-themes: expected an array
            icons.toml               | "lucide"        | "lucid"                 | icons.toml:7: bundled-themes: unknown set "lucid"
            icons.toml               | "lucide"        | "lucide", "lucide"      | lucide is listed twice
            icons.toml               | "freedesktop"   | "lucide"                | icons.toml:8: system-themes: lucide is listed both
            icons.toml               | "freedesktop"   | "sf-symbols"            | no such file; it must map the roles run-task, show-hidden
            freedesktop/mapping.toml | run-task =      | #                       | freedesktop/mapping.toml: run-task: has no mapping
            freedesktop/mapping.toml | run-task        | run-tsak                | mapping.toml:1: run-tsak: is not a declared role; the nearest is run-task
            freedesktop/mapping.toml | default         | gnome                   | mapping.toml:2: show-hidden: needs a default
            freedesktop/mapping.toml | default         | KDE = "a", default      | kde is given twice
            freedesktop/mapping.toml | "system-run"    | system-run              | mapping.toml:1: run-task:
            freedesktop/mapping.toml | "system-run"    | ""                      | run-task: the icon name is empty
            freedesktop/mapping.toml | "system-run"    | "system-run "           | ends with a space
            freedesktop/mapping.toml | "system-run"    | 'a\\b'                  | is a path
            freedesktop/mapping.toml | "view-visible"  | "a\\u200bb"             | show-hidden.kde: the icon name
            freedesktop/mapping.toml | "view-visible"  | "a\\nb"                 | invisible character U+000A
            lucide/mapping.toml      | "play"          | "../play"               | run-task: the icon name "../play" is a path
            lucide/mapping.toml      | "play"          | "pause"                 | lucide/mapping.toml:1: run-task: its artwork
            lucide/eye.svg           | </svg>          | <g>                     | eye.svg cannot be drawn
            """)
    void aFaultNamesItsPlaceAndNothingIsWritten(String file, String from, String to, String message) throws Exception {
        write(file, Files.readString(folder.resolve(file)).replace(from, to));

        assertFails(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void everyFaultIsReportedAtOnce() throws Exception {
        write("freedesktop/mapping.toml", "");
        write("lucide/eye.svg", SVG + " ".repeat(1 << 20));

        assertFails(
                "run-task: has no mapping", "show-hidden: has no mapping", "eye.svg is larger than the limit of 1 MB");
    }

    @Test
    void aSegoeCodePointMustBeOne() throws Exception {
        write("icons.toml", ROLES.replace("freedesktop", "segoe-fluent"));
        write("segoe-fluent/mapping.toml", "run-task = '0xE768'\nshow-hidden = 'Add'");
        assertThat(generate("icons.toml")).content().contains("\"0xE768\"", "\"Add\"");

        write("segoe-fluent/mapping.toml", "run-task = '0xE76G'\nshow-hidden = '0x110000'");
        assertFails("\"0xE76G\" is no code point", "\"0x110000\" is no code point");
    }

    @Test
    void slipsThatDoNoHarmAreWarnings() throws Exception {
        write("freedesktop/mapping.toml", FREEDESKTOP.replace("kde", "plasma"));
        write("lucide/spare.svg", SVG);
        Files.move(folder.resolve("lucide/eye.svg"), folder.resolve("eye.svg"));
        Files.createSymbolicLink(folder.resolve("lucide/eye.svg"), Path.of("../eye.svg"));

        generate("icons.toml");

        assertThat(warnings).map(Problem::key).containsExactly("show-hidden", "spare.svg", "show-hidden.plasma");
    }

    @Test
    void filesSavedAnotherWayGiveTheSameSourceWhichIsLeftUntouched() throws Exception {
        Path source = generate("icons.toml");
        Files.setLastModifiedTime(source, FileTime.fromMillis(1000));
        write("icons.toml", "\ufeff" + "# a comment\r\n".repeat(20_000) + ROLES.replace("\n", " \r\n"));
        Files.writeString(folder.resolve("freedesktop/mapping.toml"), FREEDESKTOP, StandardCharsets.UTF_16);

        generate("icons.toml");

        assertThat(Files.getLastModifiedTime(source).toMillis()).isEqualTo(1000);
    }

    @Test
    void onlyAGeneratedFileIsReplaced() throws Exception {
        generate("icons.toml");
        write("freedesktop/mapping.toml", FREEDESKTOP.replace("system-run", "go-next"));
        Path source = generate("icons.toml");
        assertThat(source).content().contains("go-next");

        Files.writeString(source, "class Mine {}");
        assertThatThrownBy(() -> generate("icons.toml")).hasMessageContaining("was not generated");
        assertThat(source).hasContent("class Mine {}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a..b", "a.class", "a-b", "/tmp", "a;", "1a"})
    void aPackageMustBeOne(String name) {
        assertThatThrownBy(() -> RoleGenerator.main(new String[] {name, folder.toString(), "icons.toml"}))
                .hasMessageContaining("not the name of a Java package");
    }

    private void assertFails(String... words) {
        assertThatThrownBy(() -> generate("icons.toml"))
                .isInstanceOf(ThemeException.class)
                .hasMessageContainingAll(words);
    }

    private Path generate(String... files) throws IOException {
        List<Path> paths = Stream.of(files).map(folder::resolve).toList();
        return RoleGenerator.generate(paths, "org.example", folder.resolve("out"), warnings::add);
    }

    private List<CustomRole> compiled(String... files) throws Exception {
        Path source = generate(files);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        log,
                        log,
                        "--release",
                        "17",
                        "-Xlint:all,-classfile,-path",
                        "-Werror",
                        "-proc:none",
                        source.toString());
        assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
        ClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("out").toUri().toURL()});
        Class<?> type = loader.loadClass(
                "org.example." + source.getFileName().toString().replace(".java", ""));
        return List.of((CustomRole[]) type.getEnumConstants());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
