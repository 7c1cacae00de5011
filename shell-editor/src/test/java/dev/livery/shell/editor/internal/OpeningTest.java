package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Shortcut;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Go to File, the recent files and folders, and the places that a restart brings back. */
class OpeningTest {
    @TempDir
    Path config;

    @TempDir
    Path folder;

    @BeforeEach
    void createTheFiles() throws IOException {
        folder = folder.toRealPath();
        Files.createDirectory(folder.resolve("src"));
        for (String name : List.of("a.txt", "b.txt", "src/Main.java")) {
            Files.writeString(folder.resolve(name), "a line of text\n".repeat(100));
        }
    }

    @Test
    void aNameAndAPlaceTypedAheadOfTheListOpenTheFileThere() {
        run(editor -> {
            editor.screen().shell.key(Shortcut.parse("Mod+P"));
            type(editor, "mn:12:3");
            editor.screen().press("Enter");

            editor.screen()
                    .await(() -> editor.workbench()
                            .editors()
                            .active()
                            .filter(text -> text.caret().equals(Position.of(11, 2)))
                            .isPresent());
            assertThat(editor.tabs()).containsExactly("Main.java");
        });
    }

    @Test
    void newFilesAreFoundAndDeletedOnesGo() {
        run(editor -> {
            editor.open(folder.resolve("b.txt"));
            editor.screen().press("Mod+P");
            offers(editor, "b.txt", "a.txt", "Main.java");
            editor.screen().press("Escape");
            Files.move(folder.resolve("b.txt"), folder.resolve("c.txt"));
            editor.screen().press("Mod+P");
            offers(editor, "a.txt", "c.txt", "Main.java");
        });
    }

    @Test
    void recentFilesComeFirstAfterARestartWithTheOneInFrontLast() {
        run(editor -> {
            editor.open(folder.resolve("src/Main.java"));
            editor.open(folder.resolve("b.txt"));
        });
        run(editor -> {
            editor.screen().press("Mod+P");
            offers(editor, "Main.java", "b.txt", "a.txt");
        });
    }

    @Test
    void aFileThatWasShownBehindAListIsNotRecent() {
        run(editor -> {
            editor.open(folder.resolve("a.txt"));
            editor.command("search_files", "");
            String list = editor.workbench().activeTab().orElseThrow().id();
            editor.workbench().openFile(folder.resolve("b.txt"));
            editor.workbench().show(list);
            editor.screen().settle().press("Mod+R");
            offers(editor, "a.txt");
        });
    }

    @Test
    void aRecentFileIsDescribedFromTheOpenFolderOn() {
        run(editor -> {
            editor.open(folder.resolve("src/Main.java"));
            editor.screen().press("Mod+R");
            assertThat(HeadlessFrontend.find(editor.screen().frame.overlay(), RowsElement.class))
                    .flatExtracting(list -> list.rows().rows())
                    .extracting(Row::detail)
                    .containsExactly(folder.getFileName() + "/src");
        });
    }

    @Test
    void aRecentFileMayHaveAnyName() {
        run(editor -> editor.open(Files.writeString(folder.resolve("two\nlines"), "")));
        run(editor -> {
            editor.command("close_tab", "");
            editor.screen().press("Mod+R");
            offers(editor, "two\nlines");
        });
    }

    @Test
    void aRecentFolderIsOpenedAgain() {
        run(editor -> editor.command("open_folder", folder.resolve("src")));
        run(editor -> {
            editor.screen().press("Mod+R");
            offers(editor, "src");
            editor.screen().press("Enter");
            editor.screen()
                    .await(() -> editor.workbench().folder().orElseThrow().endsWith("src"));
        });
    }

    @Test
    void theUsersBindingWins() throws IOException {
        Files.writeString(config.resolve("keys.toml"), "\"shell.new_buffer\" = [\"Mod+P\"]");
        run(editor -> {
            editor.screen().press("Mod+P");

            assertThat(editor.screen().frame.overlay()).isNull();
            assertThat(editor.tabs()).hasSize(1);
        });
    }

    @Test
    void eachSplitComesBackAtItsOwnPlace() {
        run(editor -> {
            editor.open(folder.resolve("a.txt"));
            active(editor).select(Position.of(40, 1), Position.of(41, 5));
            active(editor).scrollTo(Position.of(30, 0));
            editor.command("split_document", "");
            active(editor).select(Position.of(7, 2), Position.of(7, 2));
        });
        run(editor -> {
            assertThat(active(editor).caret()).isEqualTo(Position.of(7, 2));
            editor.command("focus_previous_group", "");
            assertThat(active(editor).selection().anchor()).isEqualTo(Position.of(40, 1));
            assertThat(active(editor).caret()).isEqualTo(Position.of(41, 5));
            assertThat(active(editor).topPosition()).isEqualTo(Position.of(30, 0));
            assertThat(editor.workbench().activeTab().map(Tab::state)).contains(folder + "/a.txt");
        });
    }

    private void run(EditorDriver.Script script) {
        EditorDriver.run(config, editor -> {
            editor.command("open_folder", folder);
            script.run(editor);
            editor.workbench().quit();
        });
    }

    private static TextEditor active(EditorDriver editor) {
        editor.screen().await(() -> editor.workbench().editors().active().isPresent());
        return editor.workbench().editors().active().orElseThrow();
    }

    private static void type(EditorDriver editor, String text) {
        editor.screen().await(() -> editor.screen().frame.overlay() != null);
        HeadlessFrontend.find(editor.screen().frame.overlay(), Element.Field.class)
                .getFirst()
                .onChange()
                .accept(text);
    }

    private static void offers(EditorDriver editor, String... titles) {
        editor.screen()
                .await(() -> HeadlessFrontend.find(editor.screen().frame.overlay(), RowsElement.class).stream()
                        .flatMap(list -> list.rows().rows().stream())
                        .map(Row::title)
                        .toList()
                        .equals(List.of(titles)));
    }
}
