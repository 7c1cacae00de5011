package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamingTest {
    @TempDir
    Path folder;

    @Test
    void unsavedChangesFollowTheirFolderAndAreAllSavedThere() {
        Desk.run(notes(), desk -> {
            Path old = Files.createDirectory(folder.resolve("old"));
            desk.openNote(Files.writeString(old.resolve("a.note"), "a")).edit("first");
            desk.openNote(Files.writeString(old.resolve("b.note"), "b")).edit("second");
            desk.workbench().documents().renamed(old, Files.move(old, folder.resolve("new")));
            desk.workbench().documents().saveAll();
            assertThat(desk.tabs()).containsExactly("notes a.note", "notes b.note");
            assertThat(folder.resolve("new/a.note")).hasContent("first");
            assertThat(folder.resolve("new/b.note")).hasContent("second");
            assertThat(old).doesNotExist();
        });
    }

    @Test
    void aTabThatWasNeverShownAndADraftFollowToo() throws IOException {
        Path old = Files.createDirectory(folder.toRealPath().resolve("old"));
        Path moved = old.resolveSibling("new");
        Desk.run(notes(), desk -> {
            desk.openNote(Files.writeString(old.resolve("a.note"), "a"));
            desk.openNote(Files.writeString(old.resolve("b.note"), "b")).edit("draft");
        });
        Desk.run(notes(), desk -> desk.workbench().documents().renamed(old, Files.move(old, moved)));
        Desk.run(notes(), desk -> {
            assertThat(desk.workbench().layout().tabs())
                    .map(tab -> tab.file().orElseThrow())
                    .containsExactly(moved.resolve("a.note"), moved.resolve("b.note"));
            assertThat(desk.note().content()).isEqualTo("draft");
            assertThat(desk.note().onDisk()).isEmpty();
        });
    }

    @Test
    void aRenameOverAnotherOpenFileKeepsTheChangesOfBoth() {
        Desk.run(notes(), desk -> {
            Path from = Files.writeString(folder.resolve("a.note"), "a");
            Path to = Files.writeString(folder.resolve("b.note"), "b");
            desk.openNote(to).edit("second");
            desk.openNote(from).edit("first");
            desk.workbench().documents().renamed(from, Files.move(from, to, StandardCopyOption.REPLACE_EXISTING));
            assertThat(desk.tabs()).containsExactly("*notes b.note", "*notes a.note (recovered)");
            assertThat(desk.note().content()).isEqualTo("first");
            assertThat(desk.openNote(to).content()).isEqualTo("second");
        });
    }

    @Test
    void saveAllBringsBackADeletedFileOnlyIfItWasEdited() {
        Desk.run(notes(), desk -> {
            Path edited = Files.writeString(folder.resolve("a.note"), "a");
            Path untouched = Files.writeString(folder.resolve("b.note"), "b");
            desk.openNote(edited).edit("first");
            desk.openNote(untouched);
            Files.delete(edited);
            Files.delete(untouched);
            desk.screen().await(() -> desk.note().isDirty());
            desk.workbench().documents().saveAll();
            assertThat(desk.tabs()).containsExactly("notes a.note", "*notes b.note");
            assertThat(edited).hasContent("first");
            assertThat(untouched).doesNotExist();
        });
    }

    private Product.Builder notes() {
        return Desk.product(folder).documentType(Desk.NOTES);
    }
}
