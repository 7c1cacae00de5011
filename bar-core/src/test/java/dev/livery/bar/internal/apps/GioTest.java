package dev.livery.bar.internal.apps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same entries go to the real GIO, and what is listed and started must agree. */
class GioTest {
    private static final String HEAD = "[Desktop Entry]\nType=Application\nName=Plain\nExec=record\n";
    private static final String RECORD = """
            #!/bin/sh
            printf '<%s>' "${0##*/}" "$(pwd)" "$GIO_LAUNCHED_DESKTOP_FILE" "$@" >"$HOME/part-$$"
            mv "$HOME/part-$$" "$OUT/$$"
            """;

    private final TestDesktop desktop = TestDesktop.create();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private Services services;

    @BeforeEach
    void install() {
        for (String program : List.of("record", "with space", "gnome-terminal", "xdg-terminal-exec", "myterm")) {
            assertThat(desktop.write("bin/" + program, RECORD).toFile().setExecutable(true))
                    .isTrue();
        }
        desktop.withEnv("PATH", desktop.home() + "/bin:/usr/bin:/bin")
                .withEnv("XDG_DATA_DIRS", desktop.home() + "/system:/usr/share")
                .withEnv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + desktop.home() + "/no-bus");
    }

    @AfterEach
    void stop() {
        services.close();
        desktop.close();
    }

    @ParameterizedTest
    @CsvSource({"'',sway", "de_AT.UTF-8,ubuntu:GNOME", "xx:sr_RS@latin:de,''"})
    void listsTheSamePrograms(String language, String desktops) throws IOException {
        desktop.withEnv("XDG_CURRENT_DESKTOP", desktops).withEnv("LANGUAGE", language);
        List<String> endings = List.of(
                "Hidden=true",
                "Hidden=false",
                "NoDisplay=true  ",
                "NoDisplay=1",
                "NoDisplay=True",
                "TryExec=absent",
                "TryExec=sh",
                "TryExec=/etc/passwd",
                "TryExec=",
                "OnlyShowIn=GNOME;KDE;",
                "OnlyShowIn=sway",
                "OnlyShowIn=",
                "NotShowIn=sway;",
                "OnlyShowIn=GNOME;\nNotShowIn=ubuntu;",
                "Type=Link",
                "Type=Application ",
                "Exec=absent %U",
                "Exec=\"with space\" x",
                "Exec=record \"open",
                "Exec=",
                "Name[de]=Flach\nName[de_AT]=Eben\nName[sr]=Раван\nName[sr@latin]=Ravan\nGenericName[de]=Ding",
                "Name = a\\sb\\\\c ; # d  ",
                "Keywords=one;t\\swo;\nKeywords[de]=eins",
                "Icon=name.png",
                "Icon=org.example.App",
                "Icon=/opt/name.png",
                "Actions=new;bare;\n[Desktop Action new]\nName=New\nName[de]=Neu\nIcon=other\nHidden=true",
                "[Other]\nName=No\n[Desktop Entry]\nName=Again",
                "  # comment\n\t Name\t=\tIndented",
                "stray words",
                "; comment",
                "Name [de]=x",
                "[Open",
                "Encoding=Legacy-Mixed");
        for (int i = 0; i < endings.size(); i++) {
            entry("case" + i, HEAD + endings.get(i) + "\n");
        }
        Map.of(
                        "wine/Programs/A B/c/d/Deep One",
                        HEAD,
                        "folder.desktop/inside",
                        HEAD,
                        "crlf",
                        HEAD.replace("\n", "\r\n"),
                        "bom",
                        "\ufeff" + HEAD,
                        "late",
                        "[Other]\n" + HEAD,
                        "untyped",
                        "[Desktop Entry]\nName=No\nExec=record",
                        "nameless",
                        "[Desktop Entry]\nType=Application\nExec=record",
                        "masked",
                        "[Desktop Entry]\nHidden=true",
                        "kde-replaced",
                        HEAD + "Name=Mine")
                .forEach(this::entry);
        for (String name : List.of("masked", "kde/replaced", "system", "dangling")) {
            desktop.write("system/applications/" + name + ".desktop", HEAD);
        }
        Path folder = Files.write(entry("latin", ""), (HEAD + "Name[de]=Büro").getBytes(ISO_8859_1))
                .getParent();
        Files.createSymbolicLink(folder.resolve("linked"), folder.resolve("wine/Programs"));
        Files.createSymbolicLink(folder.resolve("dangling.desktop"), folder.resolve("nowhere"));

        assertThat(apps().search("", false))
                .extracting(match -> describe(match.app()))
                .anyMatch(line -> line.startsWith("wine-Programs-A B-c-d-Deep One.desktop|"))
                .containsExactlyInAnyOrderElementsOf(gio("list", List.of()));
        assertThat(messages)
                .contains("warning: " + folder
                        + "/bom.desktop:1: the program is not listed, since it begins with a byte order mark");
    }

    @Test
    void startsTheSameCommands() throws IOException {
        List<String> endings = new ArrayList<>(List.of(
                "Exec=record %f %F %u %U %d %m --url=%u 100%% %",
                "Exec=record %i %c %k\nIcon=name.png\nName=It's $HOME",
                "Exec=record %i \"%c\"",
                "Exec=\"with space\" \"a \\\\\"b\\\\\" \\\\$c \\\\\\\\ \\\\d\" '' e\\\\ f\\sg",
                "Exec=record $HOME ~ * `id` a;b >c # gone",
                "Exec=env A=b record C:\\\\\\\\Program\\\\ Files\\\\\\\\x.exe",
                "Path=/usr/share",
                "Path="));
        Random random = new Random(3);
        List<String> pieces =
                List.of("a", " ", " ", "\"x y\"", "'$z'", "\\\\ ", "\"\\\\\\\\\"", "''", "\\t", "%%", "%c", "é");
        for (int i = 0; i < 20; i++) {
            endings.add("Exec=record "
                    + random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()));
        }
        List<String> ids = new ArrayList<>(List.of("action.desktop#new"));
        entry("action", HEAD + "Path=/usr\nActions=new;\n[Desktop Action new]\nName=New\nExec=record --new %U %c");
        for (int i = 0; i < endings.size(); i++) {
            ids.add(entry("case" + i, HEAD + endings.get(i)).getFileName().toString());
        }
        Path theirs = out("theirs");
        gio("launch", ids);
        Path ours = out("ours");
        for (String id : ids) {
            assertThat(launch(id.replaceFirst("#.*", ""), id.contains("#") ? "new" : ""))
                    .isNull();
        }

        // GIO's children run in the home, and ours where the tests do.
        assertThat(recorded(ours, ids.size()))
                .map(line -> line.replace("<" + Path.of("").toAbsolutePath() + ">", "<" + desktop.home() + ">"))
                .containsExactlyInAnyOrderElementsOf(recorded(theirs, ids.size()));
    }

    @ParameterizedTest
    @CsvSource({
        "'',xdg-terminal-exec,''",
        "gnome-terminal,gnome-terminal,<-->",
        "myterm,myterm,<-e>",
        "myterm --hold,myterm,<--hold><-e>",
        "myterm start --,myterm,<start><-->"
    })
    void aTerminalProgramRunsInTheUsersTerminal(String variable, String terminal, String options) throws IOException {
        Path file = entry("top", HEAD + "Exec=record 'a b'\nTerminal=true\nPath=/usr");
        desktop.withEnv("TERMINAL", variable);
        Path out = out("out");

        assertThat(launch("top", "")).isNull();

        assertThat(recorded(out, 1))
                .containsExactly("<" + terminal + "></usr><" + file + ">" + options + "<record><a b>");
    }

    @Test
    void theBusStartsAProgramThatAsksForIt() {
        Path program = desktop.write("activatable.py", Resources.text(GioTest.class, "activatable.py"));
        desktop.withoutEnv("DBUS_SESSION_BUS_ADDRESS")
                .withActivatable("org.example.Two-Words", List.of("/usr/bin/python3", program.toString()))
                .withBus();
        entry("org.example.Two-Words", "[Desktop Entry]\nType=Application\nDBusActivatable=true\nActions=new");

        launch("org.example.Two-Words", "");
        launch("org.example.Two-Words", "new");

        Wait.until("both calls", () -> desktop.run("cat", program + ".log").out(), "activate\nnew\n"::equals);
    }

    @Test
    void aProgramThatTheBusDoesNotKnowIsStartedByItsCommand() throws IOException {
        desktop.withoutEnv("DBUS_SESSION_BUS_ADDRESS").withBus();
        entry("org.example.Absent", HEAD + "DBusActivatable=true");
        Path out = out("out");

        launch("org.example.Absent", "");

        assertThat(recorded(out, 1)).singleElement().asString().startsWith("<record>");
    }

    @Test
    void aFolderInsideItselfIsReadOnce() throws IOException {
        Path folder = entry("one", HEAD).getParent();
        Files.createSymbolicLink(folder.resolve("again"), folder);

        assertThat(apps().search("plain", false))
                .extracting(match -> match.app().id())
                .containsOnlyOnce("one.desktop")
                .noneMatch(id -> id.startsWith("again"));
    }

    private Applications apps() {
        services = services != null ? services : new Services(desktop.environment(), new Messages(messages::add));
        return Applications.of(services);
    }

    private String launch(String id, String action) {
        return apps().launch(id, action, "");
    }

    private Path entry(String name, String text) {
        return desktop.write(".local/share/applications/" + name + ".desktop", text);
    }

    private Path out(String name) throws IOException {
        Path folder = Files.createDirectory(desktop.home().resolve(name));
        desktop.withEnv("OUT", folder.toString());
        return folder;
    }

    private List<String> gio(String verb, List<String> ids) {
        Path script = desktop.write("gio.py", Resources.text(GioTest.class, "gio.py"));
        return desktop.run(Stream.concat(Stream.of("/usr/bin/python3", script.toString(), verb), ids.stream())
                        .toList())
                .orThrow()
                .lines();
    }

    private static List<String> recorded(Path folder, int count) throws IOException {
        Wait.until(count + " programs to run", () -> folder.toFile().list().length, found -> found == count);
        List<String> lines = new ArrayList<>();
        for (String name : folder.toFile().list()) {
            lines.add(Files.readString(folder.resolve(name)));
        }
        return lines;
    }

    private static String describe(Application app) {
        List<String> words = new ArrayList<>(List.of(app.id(), app.name(), app.icon(), app.translated("GenericName")));
        words.addAll(app.list("Keywords"));
        app.list("Actions").forEach(action -> words.add(action + "=" + app.actionName(action)));
        return String.join("|", words);
    }
}
