package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.file.PathText;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileNamesTest {
    @TempDir
    Path folder;

    private Path files;
    private Path latin;

    @BeforeEach
    void writeFile() throws IOException {
        files = Files.createDirectory(folder.toRealPath().resolve("files"));
        latin = Files.writeString(named("caf%E9.note"), "one");
    }

    /** Saves the active note of the product in a folder with a mark at its end. */
    public static void main(String[] arguments) {
        Desk.run(Desk.product(Path.of(arguments[0])).documentType(Desk.NOTES), desk -> {
            desk.note().edit(desk.note().content() + "!");
            desk.command(CommandIds.SAVE_BUFFER, "");
        });
    }

    @Test
    void anyNameComesBackFromItsText() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[1 + random.nextInt(5)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] =
                        (byte) (random.nextBoolean() ? 48 + random.nextInt(208) : " %+#?\n".charAt(random.nextInt(6)));
            }
            Path path = named(HexFormat.of().withPrefix("%").formatHex(bytes));
            assertThat(PathText.parse(PathText.toText(path))).isEqualTo(path);
        }
    }

    @Test
    void aNameThatIsNotUtf8KeepsItsTabAndDraftOverARestart() {
        run(desk -> desk.openNote(latin).edit(desk.note().content() + " two"));
        run(desk -> {
            assertThat(desk.tabs()).containsExactly("*notes caf\ufffd.note");
            desk.command(CommandIds.SAVE_BUFFER, "");
        });
        assertThat(latin).hasContent("one two");
        assertThat(files.toFile().list()).hasSize(1);
    }

    @Test
    void aNameThatHasLostItsBytesFindsTheOnlyFileThatFits() {
        run(desk -> {
            desk.command(CommandIds.OPEN_FILE_EDITOR, latin.toString());
            assertThat(desk.note().content()).isEqualTo("one");
            desk.note().edit("two");
            desk.command(CommandIds.SAVE_BUFFER_AS, latin.toString());
        });
        assertThat(latin).hasContent("two");
        assertThat(files.toFile().list()).hasSize(1);
    }

    @Test
    void aNameThatFitsTwoFilesIsRefused() throws IOException {
        Files.writeString(named("caf%E8.note"), "another");
        run(desk -> {
            desk.command(CommandIds.OPEN_FILE_EDITOR, latin.toString());
            assertThat(desk.words()).contains("stands for bytes that are not valid", "2 files in " + files + " fit");
            assertThat(desk.workbench().dispatch(CommandIds.SAVE_BUFFER, "")).isFalse();
        });
    }

    @Test
    void aUriNamesOneOfTwoFilesThatLookAlike() throws IOException {
        Files.writeString(named("caf%E8.note"), "another");
        run(desk -> {
            desk.command(CommandIds.OPEN_FILE_EDITOR, files.toUri() + "caf%E8.note");
            assertThat(desk.note().content()).isEqualTo("another");
        });
    }

    @Test
    void aTabAndItsDraftPassThroughAnAsciiLocale() throws IOException {
        Path unicode = Files.writeString(named("caf%C3%A9%20+.note"), "one");
        run(desk -> desk.openNote(unicode).edit("two"));
        try (TestDesktop desktop = TestDesktop.create().withEnv("LC_ALL", "C")) {
            desktop.run(TestDesktop.java(FileNamesTest.class, folder.toString()))
                    .orThrow();
        }
        assertThat(unicode).hasContent("two!");
        run(desk -> {
            desk.openNote(unicode);
            assertThat(desk.tabs()).containsExactly("notes caf\u00e9 +.note");
        });
    }

    private Path named(String escaped) {
        return Path.of(URI.create(files.toUri() + escaped));
    }

    private void run(Desk.Script script) {
        Desk.run(Desk.product(folder).documentType(Desk.NOTES), script);
    }
}
