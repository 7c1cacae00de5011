package dev.livery.icons.lookup;

import static dev.livery.icons.lookup.Themes.cache;
import static dev.livery.icons.lookup.Themes.index;
import static dev.livery.icons.lookup.Themes.open;
import static dev.livery.icons.lookup.Themes.path;
import static dev.livery.icons.lookup.Themes.theme;
import static dev.livery.icons.lookup.Themes.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.icons.IconException;
import dev.livery.icons.IconFile;
import dev.livery.icons.IconTheme;
import dev.livery.testdesktop.Fuzz;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedThemeTest {
    private final TestDesktop desktop = TestDesktop.create();
    private final Path icons = desktop.home().resolve("icons");
    private final Path root = icons.resolve("T");
    private final Path indexFile = root.resolve("index.theme");

    @AfterEach
    void close() {
        desktop.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
    void readsAnIndexHoweverItWasSaved(String encoding) throws IOException {
        theme(root, "", "16/a.svg", "32/a.svg");
        String text = (encoding.equals("UTF-8") ? "\ufeff" : "") + "# Thème\r\n[icon theme] \r\n"
                + "  directories = 16 , 32, # two\r\n[16]\r\nSIZE\t= 16 # small\r\n[32]\r\nSize=8\r\nSize=32";
        Files.write(indexFile, text.getBytes(encoding));
        IconTheme theme = open("T", icons);
        assertThat(path(theme, "a", 16)).isEqualTo(root.resolve("16/a.svg"));
        assertThat(path(theme, "a", 32)).isEqualTo(root.resolve("32/a.svg"));
        assertThat(theme.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
    void anIndexInUtf16IsReported(String encoding) throws IOException {
        theme(root, "", "16/a.svg");
        Files.write(indexFile, index("", 16).getBytes(encoding));

        assertThat(open("T", icons).diagnostics())
                .anySatisfy(line -> assertThat(line).contains(indexFile.toString(), "UTF-16", "UTF-8"));
    }

    @Test
    void aBadLineOrDirectoryCostsOnlyItself() throws IOException {
        String index = """
                [Icon Theme]
                Directories=good,bad,bare,../out
                nonsense
                [good]
                Size=16
                Type=Fix
                [bad]
                Size=big
                [../out]
                Size=16
                """;
        theme(root, index, "good/a.svg", "bad/b.svg", "bare/c.svg", "../out/d.svg");
        IconTheme theme = open("T", icons);
        assertThat(theme.names()).containsExactly("a");
        assertThat(theme.diagnostics())
                .map(line -> line.replace(indexFile.toString(), ""))
                .containsExactly(
                        ":3: \"nonsense\" is not a key=value line under a [heading]",
                        ":6: Type: \"Fix\" is not Fixed, Scalable or Threshold; taken as Threshold",
                        ":8: Size: \"big\" is not a whole number from 1 to 16384",
                        ":2: Directories: \"bare\" has no group with a Size",
                        ":2: Directories: \"../out\" is not a directory inside the theme");
    }

    @Test
    void aLoopOrABrokenParentCostsOnlyItself() throws IOException {
        theme(root, index("Huge,Gone,../T,U", 16), "16/a.svg");
        theme(icons.resolve("U"), index("T", 16), "16/b.svg");
        theme(icons.resolve("Huge"), index("", 16) + "#".repeat(1 << 20), "16/c.svg");
        IconTheme theme = open("T", icons);
        assertThat(theme.names()).containsExactly("a", "b");
        assertThat(String.join("\n", theme.diagnostics()))
                .contains("Huge/index.theme: ignored, since it is larger than 1 MB")
                .contains(indexFile + ": Inherits: the icon theme \"Gone\" is not installed")
                .contains("\"../T\" is not a theme's name")
                .contains("U/index.theme: Inherits: the theme \"T\" inherits from itself");
    }

    @Test
    void anEndlessChainStopsAndStillReachesHicolor() throws IOException {
        for (int i = 0; i < 70; i++) {
            theme(icons.resolve("t" + i), index("t" + (i + 1), 16));
        }
        write(icons.resolve("hicolor/48x48/apps/a.png"), "");
        IconTheme theme = open("t0", icons);
        assertThat(theme.has("a")).isTrue();
        assertThat(theme.diagnostics()).singleElement().asString().contains("limit of 64");
    }

    @Test
    void aDanglingOrLoopingLinkGivesWayToTheNextFile() throws IOException {
        theme(root, index("", 16, 32, 48), "16/other.svg", "32/a.svg");
        Path dangling = Files.createSymbolicLink(root.resolve("16/a.svg"), Path.of("gone.svg"));
        Files.createSymbolicLink(root.resolve("16/loop.svg"), Path.of("loop.svg"));
        Files.createSymbolicLink(root.resolve("48"), Path.of("48"));
        Files.createDirectory(root.resolve("16/folder.svg"));
        IconTheme theme = open("T", icons);
        assertThat(path(theme, "a", 16)).isEqualTo(root.resolve("32/a.svg"));
        assertThat(theme.diagnostics()).containsExactly(dangling + ": is not a file, or is a link that leads to none");
        assertThat(theme.names()).containsExactly("a", "other");

        IconFile found = theme.find("other", 16).orElseThrow();
        Files.delete(found.path().orElseThrow());
        assertThatThrownBy(found::load)
                .isInstanceOf(IconException.class)
                .hasMessageStartingWith(found + ": is not a file");
    }

    @Test
    void aNameIsNeverAPath() throws IOException {
        theme(root, index("", 16), "16/a.svg", "16/deep/b.svg");
        IconTheme theme = open("T", icons);
        for (String name :
                List.of("../16/a", "deep/b", "./a", root + "/16/a", root + "/16/a.svg", "a\0", "", "\ud800")) {
            assertThat(theme.find(name, 16)).isEmpty();
            assertThat(theme.sizes(name)).isEmpty();
        }
        for (String name : List.of(root.toString(), "../icons/T", "T\0", "")) {
            assertThat(open(name, icons).has("a")).isFalse();
        }
        assertThatThrownBy(() -> theme.find("a", 0)).hasMessage("size must be from 1 to 16384: 0");
    }

    @Test
    void aCacheThatIsCutShortOrLoopsIsScannedPast() throws IOException {
        theme(root, index("", 16), "16/a.svg");
        Path cache = cache(desktop, root);
        byte[] sound = Files.readAllBytes(cache);
        ByteBuffer looping = ByteBuffer.wrap(sound.clone());
        int table = looping.getInt(4);
        int entry = looping.getInt(table + 4 + 4 * ('a' % looping.getInt(table)));
        looping.putInt(entry, entry);
        for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(sound, sound.length / 2), looping.array())) {
            Files.write(cache, bytes);
            IconTheme theme = open("T", icons);
            assertThat(theme.names()).containsExactly("a");
            assertThat(theme.diagnostics()).singleElement().asString().startsWith(cache + ": is not used, because");
        }
    }

    @Test
    @Tag("fuzz")
    void noDamageToACacheOrAnIndexThrows() throws IOException {
        String scalable = "[48]\nSize=48\nScale=2\nType=Scalable\nMinSize=8\nMaxSize=512\nThreshold=2\n";
        String index = index("U", 16, 32).replace("Directories=", "ScaledDirectories=48\nDirectories=") + scalable;
        theme(root, index, "16/a.svg", "32/a.png", "32/b-symbolic.symbolic.png", "48/c.svg");
        theme(icons.resolve("hicolor"), index("", 16), "16/safe.svg");
        for (Path file : List.of(cache(desktop, root), indexFile)) {
            byte[] sound = Files.readAllBytes(file);
            Fuzz.rounds(500).bytes(List.of(sound), damaged -> {
                Files.write(file, damaged);
                IconTheme theme = open("T", icons);
                assertThat(theme.names())
                        .contains("safe")
                        .allMatch(name -> path(theme, name, 24).startsWith(icons));
            });
            Files.write(file, sound);
        }
    }

    @Test
    @Tag("fuzz")
    void aDamagedPixmapIsAnIconException() throws IOException {
        String pixmap = """
                /* XPM */ {"2 2 4 1", "  c None", ". s ink c #F00", "x c gray50", "y c #00008000FFFF", " .", "xy"};""";
        Path file = write(icons.resolve("old.xpm"), pixmap);
        IconFile icon = open("T", icons).find("old", 16).orElseThrow();
        Fuzz.rounds(500).allowing(IconException.class).texts(List.of(pixmap), damaged -> {
            Files.writeString(file, damaged);
            assertThat(icon.load().bytes()).isNotEmpty();
        });
    }
}
