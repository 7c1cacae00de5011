package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.text.TextDocument;
import dev.livery.shell.view.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test begins with the layout of a run that ended in a preview, behind which two files have tabs. */
class ReplaceAfterRestartTest {
    @TempDir
    Path config;

    @TempDir
    Path folder;

    @BeforeEach
    void endInAPreview() throws IOException {
        Path first = Files.writeString(folder.resolve("a.txt"), "old");
        Path second = Files.writeString(folder.resolve("b.txt"), "other");
        EditorDriver.run(config, editor -> {
            editor.open(first);
            editor.open(second);
            preview(editor);
        });
    }

    @Test
    void thePreviewDoesNotComeBack() {
        EditorDriver.run(config, editor -> assertThat(editor.tabs()).containsExactly("Search", "a.txt", "b.txt"));
    }

    @Test
    void aTabThatHasNotBeenShownIsEditedAndNotSaved() {
        EditorDriver.run(config, editor -> {
            preview(editor);
            List<TextDocument> read = new ArrayList<>();
            editor.workbench().editors().onOpen(read::add);
            editor.screen()
                    .await(() -> read.stream().anyMatch(text -> text.name().equals("a.txt")));
            editor.click("Replace 1");
            editor.screen().await(() -> editor.tabs().contains("*a.txt"));
        });

        assertThat(folder.resolve("a.txt")).hasContent("old");
    }

    private void preview(EditorDriver editor) {
        editor.workbench().setFolder(folder);
        editor.command("search_files", "");
        List<Element.Field> fields = HeadlessFrontend.find(editor.view(), Element.Field.class);
        fields.get(0).onChange().accept("old");
        fields.get(1).onChange().accept("new");
        fields.get(1).onSubmit().accept("new");
        editor.screen().await(() -> editor.words().contains("1 match in 1 file."));
    }
}
