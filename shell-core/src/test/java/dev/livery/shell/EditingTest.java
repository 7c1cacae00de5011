package dev.livery.shell;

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
        Desk.run(config, desk -> {
            desk.open(file);
            desk.type("two");
            desk.command("new_buffer", "");
            desk.type("loose");
        });
        Files.delete(config.resolve("layout.json"));
        Desk.run(config, desk -> {
            assertThat(desk.tabs()).containsExactlyInAnyOrder("*a.txt", "*Untitled 1");
            desk.command("new_buffer", "");
        });
        Desk.run(config, desk -> {
            desk.command("close_other_tabs", "");
            for (int question = 0; question < 2; question++) {
                desk.click(desk.words().contains("Save a.txt?") ? "Save" : "Discard");
            }
        });
        Desk.run(config, desk -> assertThat(desk.tabs()).containsExactly("Untitled 2"));
        assertThat(file).hasContent("one\ntwo");
        assertThat(config.resolve("drafts")).isEmptyDirectory();
    }

    @Test
    void aDraftWhoseFileChangedIsAConflictAtEveryStart() throws IOException {
        Desk.run(config, desk -> {
            desk.open(file);
            desk.type("mine");
        });
        Files.writeString(file, "theirs\n");
        Desk.run(config, desk -> desk.type("!"));
        Desk.run(config, desk -> {
            assertThat(desk.words()).contains("a.txt has changed on disk");
            desk.click("Load from Disk");
            assertThat(desk.tabs()).containsExactly("a.txt");
            desk.command("undo", "");
            assertThat(desk.document().text()).isEqualTo("one\nmine!");
        });
    }

    @Test
    void saveSeesAChangeOfTheSameSizeAndTimeAndAnotherWhileItAsks() {
        Desk.run(config, desk -> {
            desk.open(file);
            desk.type("mine");
            FileTime time = Files.getLastModifiedTime(file);
            Files.setLastModifiedTime(Files.writeString(file, "two\n"), time);
            desk.command("save_buffer", "");
            Files.writeString(file, "three\n");
            desk.click("Overwrite");
            assertThat(file).hasContent("three\n");
            desk.click("Overwrite");
            assertThat(file).hasContent("one\nmine");
        });
    }

    @Test
    void twoInstancesDraftsOfOneFileBothComeBack() {
        Desk.run(config, first -> {
            first.open(file);
            first.type("first");
            Desk.run(config, second -> {
                second.open(file);
                second.type("second");
            });
        });
        Desk.run(config, desk -> {
            assertThat(desk.tabs()).containsExactlyInAnyOrder("*a.txt", "*a.txt (recovered)");
            List<String> texts = new ArrayList<>();
            for (int tab = 0; tab < 2; tab++) {
                desk.command("next_tab", "");
                texts.add(desk.document().text());
            }
            assertThat(texts).containsExactlyInAnyOrder("one\nfirst", "one\nsecond");
        });
    }

    @Test
    void unsavedTextOutlivesAResetAModeSwitchAndAnEditThatClosesItsTab() {
        Desk.run(config, desk -> {
            desk.open(file);
            desk.type("kept");
            desk.command("reset_layout", "");
            desk.command("switch_to_launcher", "");
            assertThat(desk.tabs()).isEmpty();
            desk.command("switch_to_workspace", "");
            desk.workbench()
                    .edit(new Edit.Close(
                            desk.workbench().activeTab().orElseThrow().id()));
            desk.screen().settle();
            assertThat(desk.tabs()).containsExactly("*a.txt");
            assertThat(desk.document().text()).isEqualTo("one\nkept");
        });
    }

    @Test
    void saveAsTakesThePlaceOfACleanTabButNotOfADirtyOne() {
        Desk.run(config, desk -> {
            desk.open(file);
            desk.type("mine");
            desk.command("new_buffer", "");
            desk.type("new");
            desk.command("save_buffer_as", file);
            desk.click("Replace");
            assertThat(desk.words()).contains("unsaved changes in another tab");
            assertThat(file).hasContent("one\n");
            desk.open(file);
            desk.command("undo", "");
            desk.command("next_tab", "");
            desk.command("save_buffer_as", file);
            desk.click("Replace");
            assertThat(desk.tabs()).containsExactly("a.txt");
            assertThat(file).hasContent("new");
            desk.type("er");
            assertThat(desk.tabs()).containsExactly("*a.txt");
        });
    }

    @Test
    void aFileWithHardLinksIsWrittenInPlaceAfterOneQuestion() {
        Desk.run(config, desk -> {
            Path twin = Files.createLink(folder.resolve("twin"), file);
            desk.open(file);
            desk.type("two");
            desk.command("save_buffer", "");
            desk.click("Write in Place");
            assertThat(twin).hasContent("one\ntwo");
            desk.command("undo", "");
            desk.command("save_buffer", "");
            assertThat(twin).hasContent("one\n");
        });
    }

    @Test
    void anOlderLayoutsTabOpens() {
        Desk.run(config, desk -> {
            desk.workbench().open("livery.text", "file:" + file, "a.txt", file.toString());
            assertThat(desk.document().text()).isEqualTo("one\n");
        });
    }

    @Test
    void aMissingFileIsCreatedByItsFirstSave() {
        Desk.run(config, desk -> {
            desk.open(folder.resolve("new.txt"));
            assertThat(desk.words()).contains("New file");
            desk.command("save_buffer", "");
            assertThat(folder.resolve("new.txt")).isEmptyFile();
        });
    }
}
