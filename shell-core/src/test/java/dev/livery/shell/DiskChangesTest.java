package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskChangesTest {
    @TempDir
    Path folder;

    private Path first;
    private Path second;

    @BeforeEach
    void writeFiles() throws IOException {
        folder = folder.toRealPath();
        first = Files.writeString(
                Files.createDirectories(folder.resolve("1/in")).resolve("a.note"), "one");
        second = Files.writeString(
                Files.createDirectories(folder.resolve("2/in")).resolve("a.note"), "two");
    }

    @Test
    void aFileThatIsReplacedAgainAndAgainIsFollowed() {
        run(desk -> {
            desk.openNote(first);
            for (int round = 0; round < 3; round++) {
                Files.move(Files.writeString(second, "round " + round), first, StandardCopyOption.ATOMIC_MOVE);
                desk.reads("note: round " + round);
            }
        });
    }

    @Test
    void aFolderThatIsDeletedAndMadeAgainIsStillWatched() {
        run(desk -> {
            desk.openNote(first);
            deleteFirstFolder(desk);
            Files.move(folder.resolve("2"), folder.resolve("1"));
            desk.reads("note: two");
            Files.writeString(first, "three");
            desk.reads("note: three");
            assertThat(desk.tabs()).containsExactly("notes a.note");
        });
    }

    @Test
    void aWriteThroughAnotherHardLinkIsSeen() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin"), first);
        run(desk -> {
            desk.openNote(first);
            for (String text : new String[] {"two", "three"}) {
                Files.writeString(twin, text);
                desk.reads("note: " + text);
            }
        });
    }

    @Test
    void savingCreatesTheFoldersThatHaveGone() {
        run(desk -> {
            desk.openNote(first);
            deleteFirstFolder(desk);
            desk.command(CommandIds.SAVE_BUFFER, "");
            assertThat(first).hasContent("one");
            assertThat(desk.tabs()).containsExactly("notes a.note");
        });
    }

    @Test
    void aDocumentWithoutChangesFollowsItsLink() {
        run(desk -> {
            desk.openNote(point("link.note", first));
            point("link.note", second);
            desk.reads("note: two");
            assertThat(desk.tabs()).containsExactly("notes link.note");
            assertThat(desk.workbench().activeTab().flatMap(Tab::file)).contains(second);
        });
    }

    @Test
    void aSaveThroughALinkedFolderThatLeadsElsewhereAsksAndWritesThere() {
        run(desk -> {
            desk.openNote(point("current", folder.resolve("1")).resolve("in/a.note"))
                    .edit("mine");
            point("current", folder.resolve("2"));
            desk.command(CommandIds.SAVE_BUFFER, "");
            assertThat(second).hasContent("two");
            desk.click("Overwrite");
            assertThat(second).hasContent("mine");
            assertThat(first).hasContent("one");
        });
    }

    @Test
    void aRestartRemembersTheLinkOfATab() throws IOException {
        run(desk -> desk.openNote(point("link.note", first)));
        point("link.note", second);
        run(desk -> assertThat(desk.note().content()).isEqualTo("two"));
    }

    @Test
    void aRestartRemembersTheLinkOfADraft() throws IOException {
        run(desk -> desk.openNote(point("link.note", first)).edit("mine"));
        point("link.note", second);
        run(desk -> {
            assertThat(desk.tabs()).containsExactly("*notes link.note");
            assertThat(desk.note().onDisk()).contains("two");
        });
    }

    private void deleteFirstFolder(Desk desk) throws IOException {
        Files.delete(first);
        Files.delete(folder.resolve("1/in"));
        Files.delete(folder.resolve("1"));
        desk.reads("Saving creates it again.");
    }

    private Path point(String name, Path target) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        return Files.createSymbolicLink(folder.resolve(name), target);
    }

    private void run(Desk.Script script) {
        Desk.run(Desk.product(folder).documentType(Desk.NOTES), script);
    }
}
