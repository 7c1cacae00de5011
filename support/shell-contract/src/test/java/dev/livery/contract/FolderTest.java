package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The tree and Go to File, with real keys. */
class FolderTest extends EditorContract {
    /** The next test closes tabs by the keyboard, which cannot get from an empty centre to a panel. */
    @AfterEach
    void closeTheTree() {
        run("sample_tree " + files);
        user.await("the tree", FolderTest::hasTree);
        run("close_tab");
        user.await("no tree", snapshot -> !hasTree(snapshot));
    }

    @Test
    void theSelectionStaysThroughAChangeAndTheKeysRenameAndTrashIt() throws IOException {
        Files.createDirectory(files.resolve("sub"));
        run("sample_tree " + files);
        user.click("row", "sub");
        user.hasFocusIn("sub");
        Files.createDirectory(files.resolve("above"));
        user.sees("row", "above");
        user.keys("F2");
        user.hasFocusIn("Name");
        user.keys("ctrl+a");
        user.writes("Name", "next");
        user.keys("Return");
        user.hasFocusIn("next");
        user.keys("Delete");
        user.hasFocusIn("Move to Trash");
        user.keys("Return");
        user.hasFocusIn("above");

        assertThat(files.toFile().list()).containsExactly("above");
        assertThat(user.desktop.home().resolve(".local/share/Trash/files/next")).isDirectory();
    }

    @Test
    void theMenuCopiesThePath() throws IOException {
        Path file = Files.createFile(files.resolve("a.txt"));
        run("sample_tree " + files);
        user.popsUp(() -> user.click(user.at("row", "a.txt"), 3, 1));
        user.keys(Collections.nCopies(6, "Up").toArray(String[]::new));
        user.keys("Return");
        open(file);
        user.keys("ctrl+v");
        shows("a.txt", file.toString());
    }

    @Test
    void aFileIsOpenedByNameAtALine() throws IOException {
        Files.writeString(Files.createDirectory(files.resolve("src")).resolve("MainWindow.txt"), "text\n".repeat(300));
        run("sample_tree " + files);
        user.click("row", "src");
        user.keys("ctrl+p");
        user.picks("Go to a file", "mw:200", "MainWindow.txt");
        user.reads("Line 200, column 1");
        user.hasFocusIn("MainWindow.txt");
    }

    private static boolean hasTree(Snapshot snapshot) {
        return snapshot.all("tab").stream().anyMatch(tab -> tab.text().equals("Files"));
    }
}
