package dev.livery.shell.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TrashTest {
    @AutoClose
    final TestDesktop desktop = TestDesktop.create();

    final Path home = desktop.home();
    final Path drive = home.resolve("drive");
    final FreedesktopTrash trash = new FreedesktopTrash(home.resolve("ours"), folder -> folder.startsWith(drive));

    @Test
    void theTrashHoldsWhatGioWouldPutThere() throws IOException {
        desktop.withEnv("XDG_DATA_HOME", home.resolve("gio").toString());
        for (int round = 0; round < 2; round++) {
            for (Path file : samples()) {
                trash.take(file);
            }
            samples();
            desktop.run("sh", "-c", "cd \"$0\" && gio trash -- * .hidden", home + "/work")
                    .orThrow();
        }

        assertThat(contents(home.resolve("ours/Trash"))).hasSize(30).isEqualTo(contents(home.resolve("gio/Trash")));
        assertThat(home.resolve("target")).hasContent("stays");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("ours/Trash"))))
                .isEqualTo("rwx------");
    }

    @Test
    void theLongestNameFits() throws IOException {
        trash.take(desktop.write("x".repeat(251) + ".txt", "long"));

        assertThat(contents(home.resolve("ours/Trash")).values()).contains("long");
    }

    @Test
    void anotherDriveHasItsOwnTrashWithRelativePaths() throws IOException {
        trash.take(desktop.write("drive/a b/c.txt", "text"));

        assertThat(contents(drive.resolve(".Trash-" + user())))
                .containsEntry("files/c.txt", "text")
                .containsEntry("info/c.txt.trashinfo", "[Trash Info]\nPath=a%20b/c.txt\nDeletionDate=DATE\n");
    }

    @Test
    void aSharedTrashCountsOnlyIfItIsSticky() throws IOException {
        Path shared = Files.createDirectories(drive.resolve(".Trash"));
        trash.take(desktop.write("drive/first", ""));
        desktop.run("chmod", "+t", shared.toString()).orThrow();
        trash.take(desktop.write("drive/second", ""));

        assertThat(drive.resolve(".Trash-" + user() + "/files/first")).exists();
        assertThat(shared.resolve(user() + "/files/second")).exists();
    }

    @Test
    void aFileStaysWhereThereIsNoTrash() throws IOException {
        Path file = desktop.write("drive/kept", "text");
        Files.createSymbolicLink(drive.resolve(".Trash-" + user()), home);

        assertThatIOException().isThrownBy(() -> trash.take(file)).withMessageContaining("has no trash");
        assertThat(file).hasContent("text");
    }

    @Test
    void aFailureLeavesNoEntry() throws IOException {
        assertThatIOException().isThrownBy(() -> trash.take(home.resolve("missing")));

        assertThat(contents(home.resolve("ours/Trash"))).isEmpty();
    }

    private String user() {
        return desktop.run("id", "-u").out().strip();
    }

    private List<Path> samples() throws IOException {
        desktop.write("work/folder/inner", "inner");
        return List.of(
                home.resolve("work/folder"),
                desktop.write("work/archive.tar.gz", "a"),
                desktop.write("work/.hidden", "b"),
                desktop.write("work/100% a&b=c+d;(e)'\n#?.txt", "c"),
                Files.writeString(Path.of(URI.create(home.toUri() + "work/gr%C3%BC%C3%9Fe")), "d"),
                Files.writeString(home.resolve("work/plain"), "e"),
                Files.createSymbolicLink(home.resolve("work/link"), desktop.write("target", "stays")));
    }

    private static Map<String, String> contents(Path trash) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(trash)) {
            for (Path path : all.filter(each -> trash.relativize(each).getNameCount() > 1)
                    .toList()) {
                String text = Files.isDirectory(path) ? "" : Files.readString(path);
                contents.put(
                        trash.relativize(path).toString(),
                        text.replaceFirst("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\n", "DATE\n"));
            }
        }
        return contents;
    }
}
