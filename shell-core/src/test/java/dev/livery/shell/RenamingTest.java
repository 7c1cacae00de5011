package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamingTest {
    @TempDir
    Path folder;

    @Test
    void unsavedChangesFollowTheirFolderAndAreAllSavedThere() {
        Desk.run(Desk.product(folder).documentType(Desk.NOTES), desk -> {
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
}
