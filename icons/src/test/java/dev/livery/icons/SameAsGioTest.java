package dev.livery.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each type and each list of icon names is GIO's. The property {@code livery.files} sets how many real files to try. */
class SameAsGioTest {
    private static final Path DATABASE = Path.of("/usr/share/mime");
    private static final String USERS_TYPES = """
            <mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
              <mime-type type="application/x-sketch">
                <glob pattern="*.sketch"/> <glob pattern="*.md" weight="80"/> <glob pattern="Sketchfile"/>
                <glob pattern="draft-?.[!0-9]*"/> <glob pattern="*.SK" case-sensitive="true"/>
                <alias type="application/x-old-sketch"/> <sub-class-of type="application/zip"/>
                <icon name="sketch-document"/> <generic-icon name="image-x-generic"/>
                <magic priority="60"><match type="string" offset="2:6" value="SKETCH"/></magic>
              </mime-type>
              <mime-type type="application/pdf"><icon name="my-reader"/></mime-type>
            </mime-info>""";

    private final TestDesktop desktop = TestDesktop.create();
    private final List<String> questions = new ArrayList<>();

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void everyTypeAndAlias() throws IOException {
        List<String> types = new ArrayList<>(Files.readAllLines(DATABASE.resolve("types")));
        Files.readAllLines(DATABASE.resolve("aliases")).forEach(line -> types.add(line.split(" ", -1)[0]));
        types.forEach(type -> ask("type", type));
        compare("types and aliases", 1000);
    }

    @Test
    void everyTypeAgainstCommonAncestors() throws IOException {
        for (String type : Files.readAllLines(DATABASE.resolve("types"))) {
            Stream.of("text/plain", "text/xml", "application/zip", "application/octet-stream", "image/*")
                    .forEach(ancestor -> ask("isa", type + "\t" + ancestor));
        }
        Files.readAllLines(DATABASE.resolve("subclasses")).forEach(pair -> ask("isa", pair.replace(' ', '\t')));
        compare("subclass questions", 4000);
    }

    @Test
    void everyGlobInSeveralSpellings() throws IOException {
        for (String line : Files.readAllLines(DATABASE.resolve("globs2"))) {
            if (!line.startsWith("#")) {
                String name =
                        line.split(":", -1)[2].replaceAll("\\[(.).*?]", "$1").replace("*", "a b\u00e9");
                Stream.of(name, name.toUpperCase(Locale.ROOT), name + ".gz", "README" + name, "Makefile." + name)
                        .forEach(spelling -> ask("name", spelling));
            }
        }
        compare("names", 5000);
    }

    @Test
    void everyMagicRuleWithNoNameAndWithAnAmbiguousOne() throws IOException {
        Path folder = Files.createDirectory(desktop.home().resolve("magic"));
        desktop.run("/usr/bin/python3", TypeAnswers.script("magic_samples.py"), folder.toString())
                .orThrow();
        for (Path sample : filesIn(folder, 1)) {
            ask("file", sample);
            for (String ending : List.of(".ogg", ".ts", ".m")) {
                ask("file", Files.createLink(Path.of(sample + ending), sample));
            }
        }
        compare("magic samples", 3000);
    }

    @Test
    void realFilesWithTheirNamesAndWithout() throws IOException {
        int wanted = Integer.getInteger("livery.files", 1500);
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("/usr/bin", "/usr/lib", "/usr/share")) {
            files.addAll(filesIn(Path.of(folder), wanted > 1500 ? Integer.MAX_VALUE : 2));
        }
        Collections.shuffle(files, new Random(5));
        for (Path file : files.subList(0, Math.min(wanted, files.size()))) {
            ask("file", file);
            ask("file", Files.createSymbolicLink(desktop.home().resolve("unnamed" + questions.size()), file));
        }
        compare("real files, each also without its name", 3000);
    }

    @Test
    void whatIsNoOrdinaryFile() throws IOException {
        Path home = desktop.home();
        desktop.run("mkfifo", "pipe.txt").orThrow();
        try (ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            socket.bind(UnixDomainSocketAddress.of(home.resolve("socket")));
        }
        Stream.of(
                        home.resolve("pipe.txt"),
                        home.resolve("socket"),
                        Path.of("/dev/null"),
                        Path.of("/"),
                        desktop.write("empty.png", ""),
                        desktop.write("launcher", "[Desktop Entry]\nExec=true\n"),
                        Files.createDirectory(home.resolve("folder.zip")),
                        Files.createSymbolicLink(home.resolve("broken.png"), Path.of("absent")),
                        Files.createSymbolicLink(home.resolve("loop"), Path.of("loop")),
                        Files.createSymbolicLink(home.resolve("to a folder"), home))
                .forEach(file -> ask("file", file));
        compare("special files", 10);
    }

    @Test
    void specialFolders() throws IOException {
        desktop.write(".config/user-dirs.dirs", """
                # XDG_DESKTOP_DIR="$HOME/Old"
                XDG_DOCUMENTS_DIR="$HOME/Meine Entw\u00fcrfe"
                XDG_DOWNLOAD_DIR="$HOME/In/"
                  XDG_MUSIC_DIR = "%s/Musik"
                XDG_PICTURES_DIR="Pictures"
                XDG_TEMPLATES_DIR="$HOME/"
                XDG_VIDEOS_DIR="$HOME/Filme"
                XDG_PUBLICSHARE_DIR="$HOME/Filme"
                """.formatted(desktop.home()).replace("\n  XDG", "\r\n  XDG"));
        List<String> folders = List.of(
                ".", "Desktop", "Old", "Meine Entw\u00fcrfe", "In", "In/../Musik", "Pictures", "Filme", "Videos");
        desktop.write("folders", String.join("\n", folders));
        desktop.run("xargs", "--arg-file=folders", "--delimiter=\\n", "mkdir", "-p")
                .orThrow();
        folders.forEach(folder -> ask("file", desktop.home() + "/" + folder));
        compare("special folders", 9);
    }

    @Test
    void theUsersOwnDatabase() {
        desktop.write(".local/share/mime/packages/sketch.xml", USERS_TYPES);
        desktop.run("update-mime-database", ".local/share/mime").orThrow();
        Stream.of("a.sketch", "A.SKETCH", "a.md", "Sketchfile", "draft-1.x", "draft-1.1x", "a.SK", "a.sk", "a.pdf")
                .forEach(name -> ask("name", name));
        ask("file", desktop.write("unnamed", "....SKETCH"));
        ask("type", "application/x-old-sketch");
        ask("isa", "application/x-old-sketch\tapplication/zip");

        assertThat(compare("the user's types", 12))
                .startsWith("application/x-sketch sketch-document application-x-sketch image-x-generic");
    }

    private static List<Path> filesIn(Path folder, int depth) throws IOException {
        try (Stream<Path> files = Files.find(folder, depth, (file, attributes) -> attributes.isRegularFile())) {
            return files.filter(file -> file.toString().matches("[ -~]*"))
                    .sorted()
                    .toList();
        }
    }

    private void ask(String kind, Object subject) {
        questions.add(kind + "\t" + subject);
    }

    private List<String> compare(String what, int atLeast) {
        List<String> gio = TypeAnswers.ofGio(desktop, questions).lines();
        List<String> livery = TypeAnswers.ofLivery(desktop, questions).lines();
        assertThat(livery).hasSameSizeAs(gio).hasSizeGreaterThanOrEqualTo(atLeast);
        List<String> differences = IntStream.range(0, gio.size())
                .filter(i -> !livery.get(i).equals(gio.get(i)))
                .mapToObj(i -> questions.get(i) + ": " + livery.get(i) + ", but GIO says " + gio.get(i))
                .toList();
        System.out.println(what + ": " + (gio.size() - differences.size()) + " of " + gio.size() + " as in GIO");
        assertThat(differences).isEmpty();
        return livery;
    }
}
