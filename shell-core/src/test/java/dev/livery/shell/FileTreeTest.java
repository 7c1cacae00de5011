package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.livery.shell.document.Document;
import dev.livery.shell.document.FileTree;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import dev.livery.shell.view.WrapperElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTreeTest {
    @TempDir
    Path temporary;

    Path root;

    @BeforeEach
    void createTheFolder() throws IOException {
        root = temporary.toRealPath().resolve("root");
        Files.createDirectories(root.resolve("src/deep"));
        Files.writeString(root.resolve("src/deep/a.note"), "first");
        Files.writeString(root.resolve("top.note"), "top");
    }

    @Test
    void itFollowsTheDiskInExpandedFolders() {
        run(desk -> {
            expand(desk, "src");
            Files.createFile(root.resolve("src/new"));
            Files.delete(root.resolve("top.note"));
            shows(desk, "src", " deep", " new");
            Files.move(root.resolve("src"), root.resolve("away"));
            shows(desk, "away");
            Files.createDirectories(root.resolve("src/again"));
            shows(desk, "away", "src", " again");
        });
    }

    @Test
    void aSaveThatIsUnderWayAddsNoRow() {
        run(desk -> {
            Files.createFile(root.resolve(".livery-1-ab.partial"));
            Files.createFile(root.resolve("mine.partial"));
            shows(desk, "src", "mine.partial", "top.note");
        });
    }

    @Test
    void aBurstOfChangesEndsInTheRightList() {
        run(desk -> {
            for (int i = 0; i < 2000; i++) {
                Files.createFile(root.resolve("file" + i));
            }
            desk.screen().await(() -> titles(desk).size() == 2002);
            assertThat(titles(desk)).startsWith("src", "file0").endsWith("top.note");
        });
    }

    @Test
    void aTabAndTheExpandedFoldersFollowARenameAbove() {
        run(desk -> {
            Document<String> note = desk.openNote(root.resolve("src/deep/a.note"));
            note.edit("edited");
            expand(desk, "src");
            expand(desk, "deep");
            list(desk).keys().get(Shortcut.parse("F2")).accept(row(desk, "src"));
            name(desk, "lib");
            shows(desk, "lib", " deep", "  a.note", "top.note");
            desk.command(CommandIds.SAVE_BUFFER, "");
            desk.screen().await(() -> !note.isDirty());

            assertThat(desk.workbench().activeDocument().flatMap(Tab::file)).contains(root.resolve("lib/deep/a.note"));
            assertThat(root.resolve("lib/deep/a.note")).hasContent("edited");
            assertThat(root.resolve("src")).doesNotExist();
        });
    }

    @Test
    void aTakenNameIsRefusedWithItsCause() {
        run(desk -> {
            expand(desk, "src");
            list(desk).keys().get(Shortcut.parse("F2")).accept(row(desk, "top.note"));
            name(desk, "src");

            assertThat(desk.words()).contains("src exists already");
            assertThat(root.resolve("top.note")).exists();
        });
    }

    @Test
    void aNewFileIsShownAndOpened() {
        run(desk -> {
            list(desk).selectAction().accept(row(desk, "src"));
            wrapper(desk).orElseThrow().menu().orElseThrow().get().stream()
                    .filter(item -> item.label().equals("New File\u2026"))
                    .forEach(item -> item.action().orElseThrow().run());
            name(desk, "b.note");
            shows(desk, "src", " deep", " b.note", "top.note");

            assertThat(desk.workbench().activeTab().flatMap(Tab::file)).contains(root.resolve("src/b.note"));
        });
    }

    @Test
    void aRestartBringsBackTheFolderAndWhatWasExpanded() {
        run(desk -> {
            desk.workbench().setFolder(root.resolve("src"));
            expand(desk, "deep");
        });
        run(desk -> {
            assertThat(desk.workbench().folder()).contains(root.resolve("src"));
            shows(desk, "deep", " a.note");
        });
    }

    @Test
    void aFileIsNoFolder() {
        run(desk -> assertThatIllegalArgumentException()
                .isThrownBy(() -> desk.workbench().setFolder(root.resolve("top.note")))
                .withMessageContaining("is not a folder"));
    }

    private void run(Desk.Script script) {
        Product.Builder product = Desk.product(temporary)
                .documentType(Desk.NOTES)
                .view(FileTree.ofProject())
                .restoreFolder(last -> last.orElse(root))
                .onStart(workbench -> workbench.open(FileTree.VIEW));
        Desk.run(product, desk -> {
            desk.screen().await(() -> !titles(desk).isEmpty());
            script.run(desk);
            desk.workbench().quit();
        });
    }

    private static void name(Desk desk, String name) {
        ScriptedFrontend.find(desk.screen().settle().frame.overlay(), Element.Field.class)
                .getFirst()
                .onChange()
                .accept(name);
        desk.screen().press("Enter");
    }

    private static void expand(Desk desk, String name) {
        list(desk).rows().onToggle().accept(row(desk, name));
        desk.screen().await(() -> row(desk, name).expansion() == Row.Expansion.EXPANDED);
    }

    private static void shows(Desk desk, String... titles) {
        desk.screen().await(() -> titles(desk).equals(List.of(titles)));
    }

    private static Row row(Desk desk, String name) {
        desk.screen()
                .await(() ->
                        titles(desk).stream().anyMatch(title -> title.strip().equals(name)));
        return list(desk).rows().rows().stream()
                .filter(row -> row.title().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> titles(Desk desk) {
        return wrapper(desk).stream()
                .flatMap(tree -> ScriptedFrontend.find(tree.content(), Element.Rows.class).stream())
                .flatMap(rows -> rows.rows().stream())
                .map(row -> " ".repeat(row.depth()) + row.title())
                .toList();
    }

    private static RowsElement list(Desk desk) {
        return (RowsElement) wrapper(desk).orElseThrow().content();
    }

    private static Optional<WrapperElement> wrapper(Desk desk) {
        return desk.workbench().layout().tabs().stream()
                .filter(tab -> tab.view().equals(FileTree.VIEW))
                .flatMap(tab -> ScriptedFrontend.find(desk.screen().views.get(tab.id()), WrapperElement.class).stream())
                .findFirst();
    }
}
