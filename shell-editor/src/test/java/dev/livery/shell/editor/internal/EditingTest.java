package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
    @TempDir
    Path folder;

    private Path config;
    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        config = folder.resolve("config");
        file = Files.writeString(folder.toRealPath().resolve("a.txt"), "one\n");
    }

    @Test
    void draftsComeBackWithoutTheLayoutAndAnUnshownOneAsksBeforeItCloses() throws IOException {
        EditorDriver.run(config, editor -> {
            editor.open(file);
            editor.type("two");
            editor.command("new_buffer", "");
            editor.type("loose");
        });
        Files.delete(config.resolve("layout.json"));
        EditorDriver.run(config, editor -> {
            assertThat(editor.tabs()).containsExactlyInAnyOrder("*a.txt", "*Untitled 1");
            editor.command("new_buffer", "");
        });
        EditorDriver.run(config, editor -> {
            editor.command("close_other_tabs", "");
            for (int question = 0; question < 2; question++) {
                editor.click(editor.words().contains("Save a.txt?") ? "Save" : "Discard");
            }
        });
        EditorDriver.run(config, editor -> assertThat(editor.tabs()).containsExactly("Untitled 2"));
        assertThat(file).hasContent("one\ntwo");
        assertThat(config.resolve("drafts")).isEmptyDirectory();
    }

    @Test
    void aDraftWhoseFileChangedIsAConflictAtEveryStart() throws IOException {
        EditorDriver.run(config, editor -> {
            editor.open(file);
            editor.type("mine");
        });
        Files.writeString(file, "theirs\n");
        EditorDriver.run(config, editor -> editor.type("!"));
        EditorDriver.run(config, editor -> {
            assertThat(editor.words()).contains("a.txt has changed on disk");
            editor.click("Load from Disk");
            assertThat(editor.tabs()).containsExactly("a.txt");
            editor.command("undo", "");
            assertThat(editor.document().text()).isEqualTo("one\nmine!");
        });
    }

    @Test
    void saveSeesAChangeOfTheSameSizeAndTimeAndAnotherWhileItAsks() {
        EditorDriver.run(config, editor -> {
            editor.open(file);
            editor.type("mine");
            FileTime time = Files.getLastModifiedTime(file);
            Files.setLastModifiedTime(Files.writeString(file, "two\n"), time);
            editor.command("save_buffer", "");
            Files.writeString(file, "three\n");
            editor.click("Overwrite");
            assertThat(file).hasContent("three\n");
            editor.click("Overwrite");
            assertThat(file).hasContent("one\nmine");
        });
    }

    @Test
    void twoInstancesDraftsOfOneFileBothComeBack() {
        EditorDriver.run(config, first -> {
            first.open(file);
            first.type("first");
            EditorDriver.run(config, second -> {
                second.open(file);
                second.type("second");
            });
        });
        EditorDriver.run(config, editor -> {
            assertThat(editor.tabs()).containsExactlyInAnyOrder("*a.txt", "*a.txt (recovered)");
            List<String> texts = new ArrayList<>();
            for (int tab = 0; tab < 2; tab++) {
                editor.command("next_tab", "");
                texts.add(editor.document().text());
            }
            assertThat(texts).containsExactlyInAnyOrder("one\nfirst", "one\nsecond");
        });
    }

    @Test
    void unsavedTextOutlivesAResetAModeSwitchAndAnEditThatClosesItsTab() {
        EditorDriver.run(config, editor -> {
            editor.open(file);
            editor.type("kept");
            editor.command("reset_layout", "");
            editor.command("switch_to_launcher", "");
            assertThat(editor.tabs()).isEmpty();
            editor.command("switch_to_workspace", "");
            editor.workbench()
                    .edit(new Edit.Close(
                            editor.workbench().activeTab().orElseThrow().id()));
            editor.screen().settle();
            assertThat(editor.tabs()).containsExactly("*a.txt");
            assertThat(editor.document().text()).isEqualTo("one\nkept");
        });
    }

    @Test
    void saveAsTakesThePlaceOfACleanTabButNotOfADirtyOne() {
        EditorDriver.run(config, editor -> {
            editor.open(file);
            editor.type("mine");
            editor.command("new_buffer", "");
            editor.type("new");
            editor.command("save_buffer_as", file);
            editor.click("Replace");
            assertThat(editor.words()).contains("unsaved changes in another tab");
            assertThat(file).hasContent("one\n");
            editor.open(file);
            editor.command("undo", "");
            editor.command("next_tab", "");
            editor.command("save_buffer_as", file);
            editor.click("Replace");
            assertThat(editor.tabs()).containsExactly("a.txt");
            assertThat(file).hasContent("new");
            editor.type("er");
            assertThat(editor.tabs()).containsExactly("*a.txt");
        });
    }

    @Test
    void aFileWithHardLinksIsWrittenInPlaceAfterOneQuestion() {
        EditorDriver.run(config, editor -> {
            Path twin = Files.createLink(folder.resolve("twin"), file);
            editor.open(file);
            editor.type("two");
            editor.command("save_buffer", "");
            editor.click("Write in Place");
            assertThat(twin).hasContent("one\ntwo");
            editor.command("undo", "");
            editor.command("save_buffer", "");
            assertThat(twin).hasContent("one\n");
        });
    }

    @Test
    void anOlderLayoutsTabOpens() {
        EditorDriver.run(config, editor -> {
            editor.workbench().open("livery.text", "file:" + file, "a.txt", file.toString());
            assertThat(editor.document().text()).isEqualTo("one\n");
        });
    }

    @Test
    void aMissingFileIsCreatedByItsFirstSave() {
        EditorDriver.run(config, editor -> {
            editor.open(folder.resolve("new.txt"));
            assertThat(editor.words()).contains("New file");
            editor.command("save_buffer", "");
            assertThat(folder.resolve("new.txt")).isEmptyFile();
        });
    }
}
