package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.base.Text;
import dev.livery.shell.document.Document;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.toRealPath().resolve("a.NOTE"), "one");
    }

    @Test
    void aNameOutranksAMimeTypeWhichOutranksAFamilyAndAStar() {
        Product.Builder product = Desk.product(folder)
                .documentType(Desk.TEXT)
                .documentType(Desk.textType("hex").forFiles("*.png").onlyOnRequest())
                .documentType(Desk.textType("images").forMimeTypes("image/*"))
                .documentType(Desk.textType("png").forMimeTypes("image/png"))
                .documentType(Desk.textType("icons").forFiles("icon-[0-9].{png,gif}"));
        Desk.run(product, desk -> {
            Stream.of("a.txt", "a.gif", "a.png", "Icon-1.PNG")
                    .forEach(name -> desk.workbench().openFile(folder.resolve(name)));
            assertThat(desk.tabs()).containsExactly("text a.txt", "images a.gif", "png a.png", "icons Icon-1.PNG");
        });
    }

    @Test
    void badGlobsAndMimeTypesAreNamed() {
        assertThatThrownBy(() -> Desk.NOTES.forFiles("data/*.csv")).hasMessageContaining("data/*.csv");
        assertThatThrownBy(() -> Desk.NOTES.forFiles("*.[c")).hasMessageContaining("*.[c");
        assertThatThrownBy(() -> Desk.NOTES.forMimeTypes("csv")).hasMessageContaining("csv is not a MIME type");
    }

    @Test
    void openWithOffersTheOthersForATab() {
        Desk.run(both(), desk -> {
            desk.openNote(file);
            desk.command(
                    CommandIds.OPEN_WITH,
                    desk.workbench().activeTab().orElseThrow().id());
            desk.screen().press("Down");
            desk.screen().press("Enter");
            assertThat(desk.tabs()).containsExactly("notes a.NOTE", "text a.NOTE");
        });
    }

    @Test
    void saveAsRetitlesEveryTabAndLeavesTheFirstFile() {
        Desk.run(both(), desk -> {
            desk.openNote(file).edit("two");
            desk.command(CommandIds.SPLIT_DOCUMENT, "");
            assertThat(desk.tabs()).containsExactly("*notes a.NOTE", "*notes a.NOTE");
            desk.command(CommandIds.SAVE_BUFFER_AS, folder.resolve("b.note"));
            assertThat(desk.tabs()).containsExactly("notes b.note", "notes b.note");
            assertThat(desk.workbench().activeTab().flatMap(Tab::file)).contains(file.resolveSibling("b.note"));
        });
        assertThat(file).hasContent("one");
        assertThat(folder.resolve("b.note")).hasContent("two");
        assertThat(folder.resolve("config/drafts").toFile().list()).isNullOrEmpty();
    }

    @Test
    void onlyTheLastTabOfADocumentAsksBeforeItCloses() {
        Desk.run(both(), desk -> {
            desk.openNote(file).edit("two");
            desk.command(CommandIds.SPLIT_DOCUMENT, "");
            desk.command(CommandIds.CLOSE_TAB, "");
            assertThat(desk.tabs()).containsExactly("*notes a.NOTE");
            desk.command(CommandIds.CLOSE_TAB, "");
            desk.click("Save");
            assertThat(desk.tabs()).isEmpty();
        });
        assertThat(file).hasContent("two");
    }

    @Test
    void whatAnotherKindOfViewSavedIsNotOverwrittenUnasked() {
        Desk.run(both(), desk -> {
            desk.openNote(file).edit("mine");
            desk.workbench().documents().open(file, "text");
            desk.editor().replaceSelection("text and ");
            desk.command(CommandIds.SAVE_BUFFER, "");
            desk.openNote(file);
            desk.command(CommandIds.SAVE_BUFFER, "");
            assertThat(file).hasContent("text and one");
            desk.click("Load from Disk");
            assertThat(desk.note().content()).isEqualTo("text and one");
            assertThat(desk.note().isDirty()).isFalse();
        });
    }

    @Test
    void contentWithoutEditsFollowsItsFile() {
        Desk.run(both(), desk -> {
            desk.openNote(file);
            Files.writeString(file, "two");
            desk.reads("note: two");
        });
    }

    @Test
    void aWriterThatFailsHalfWayLeavesTheFileAndQuittingAsks() {
        Desk.run(both(), desk -> {
            desk.openNote(file).edit("unwritable");
            desk.command(CommandIds.SAVE_BUFFER, "");
            assertThat(desk.words()).contains("a.NOTE was not saved: the writer gave up");
            desk.command(CommandIds.QUIT, "");
            assertThat(desk.words()).contains("Quit without saving?");
            assertThat(desk.screen().exited).isFalse();
        });
        assertThat(file).hasContent("one");
    }

    @Test
    void aReadersFailureShowsInTheTabUntilTheFileIsMended() {
        Desk.run(both(), desk -> {
            desk.workbench().openFile(Files.writeString(file, "broken"));
            desk.reads("a.NOTE: line 1 is broken");
            assertThat(desk.workbench().dispatch(CommandIds.SAVE_BUFFER, "")).isFalse();
            Files.writeString(file, "mended");
            desk.reads("note: mended");
        });
    }

    @Test
    void aLoadCanBeCancelledAndTriedAgain() {
        CountDownLatch quick = new CountDownLatch(1);
        DocumentType<Integer> slow = DocumentType.<Integer>of(
                        "slow",
                        "Slow",
                        in -> {
                            quick.await();
                            return in.readAllBytes().length;
                        },
                        (context, document) -> () -> Ui.label(document.content() + " bytes"))
                .forFiles("*");
        Desk.runWithoutWaiting(Desk.product(folder).documentType(slow), desk -> {
            desk.workbench().openFile(file);
            desk.click("Cancel");
            assertThat(desk.words()).contains("Opening was cancelled.");
            quick.countDown();
            desk.click("Try Again");
            desk.reads("3 bytes");
        });
    }

    @Test
    void aReportingReaderLearnsOfACancel() {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        DocumentType<Integer> endless = DocumentType.<Integer>ofReporting(
                        "endless",
                        "Endless",
                        (in, progress) -> {
                            started.countDown();
                            while (!progress.isCancelled()) {
                                progress.report(0.5);
                                Thread.onSpinWait();
                            }
                            stopped.countDown();
                            return 1;
                        },
                        (context, document) -> () -> Ui.label("half"))
                .forFiles("*");
        Desk.runWithoutWaiting(Desk.product(folder).documentType(endless), desk -> {
            desk.workbench().openFile(file);
            desk.reads("Opening");
            desk.reads("Opening");
            assertThat(isReached(started)).isTrue();
            desk.click("Cancel");
            assertThat(isReached(stopped)).isTrue();
            desk.reads("Opening was cancelled.");
        });
    }

    private static boolean isReached(CountDownLatch latch) {
        try {
            return latch.await(30, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void draftsOutliveARunWithoutTheirView() {
        Desk.run(both(), desk -> {
            desk.openNote(file).edit("two");
            desk.workbench().documents().create(Desk.NOTES, "loose");
        });
        Desk.run(Desk.product(folder).documentType(Desk.TEXT), desk -> {
            desk.command(CommandIds.CLOSE_TAB, "");
            assertThat(desk.tabs()).containsExactly("notes a.NOTE");
        });
        Desk.run(both(), desk -> {
            assertThat(desk.tabs()).containsExactly("*notes a.NOTE", "*notes Untitled 1");
            assertThat(desk.note().content()).isEqualTo("loose");
            assertThat(desk.openNote(file).content()).isEqualTo("two");
        });
        assertThat(file).hasContent("one");
    }

    @Test
    void theFirstFormatOfAPluginsDraftIsReadAndItsFileHasChanged() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("config/drafts")).resolve("x.y.draft"),
                """
                {"version": 1, "key": %s, "name": "a.NOTE", "view": "notes", "base": "3-0123456789abcdef"}
                \0mine""".formatted(Text.quote("file:" + file)));
        Desk.run(both(), desk -> {
            assertThat(desk.note().content()).isEqualTo("mine");
            assertThat(desk.note().onDisk()).contains("one");
        });
    }

    @Test
    void aDraftThatItsReaderRefusesIsKept() {
        Desk.run(both(), desk -> desk.openNote(file).edit("broken"));
        for (int start = 0; start < 2; start++) {
            Desk.run(both(), desk -> {
                desk.reads("Its unsaved changes cannot be read: line 1 is broken");
                assertThat(desk.tabs()).containsExactly("*notes a.NOTE");
            });
        }
    }

    @Test
    void disablingAPluginKeepsItsChangesForWhenItIsBack() {
        PluginSources sources = PluginSources.none()
                .withBuiltIn("notes", "Notes", "1.0.0", () -> context -> context.addDocumentType(Desk.NOTES));
        Desk.run(Desk.product(folder).plugins(sources), desk -> {
            desk.openNote(file).edit("two");
            desk.command(CommandIds.DISABLE_PLUGIN, "notes");
            assertThat(desk.words()).contains("a.NOTE is not available");
            assertThat(desk.workbench().hasCommand(CommandIds.SAVE_BUFFER)).isFalse();
            desk.command(CommandIds.ENABLE_PLUGIN, "notes");
            assertThat(desk.note().content()).isEqualTo("two");
            assertThat(desk.tabs()).containsExactly("*notes a.NOTE");
        });
    }

    @Test
    void aViewOfFilesThatMarksItselfDirtyIsAskedAboutBeforeQuitting() {
        DocumentType<Integer> viewer = DocumentType.<Integer>of(
                        "viewer",
                        "Viewer",
                        in -> 0,
                        (context, document) -> () -> Ui.button("Annotate", () -> context.setDirty(true)))
                .forFiles("*");
        Desk.run(Desk.product(folder).documentType(viewer), desk -> {
            desk.workbench().openFile(file);
            desk.screen()
                    .await(() -> desk.workbench().documents().active(viewer).isPresent());
            desk.click("Annotate");
            desk.command(CommandIds.QUIT, "");
            assertThat(desk.words()).contains("Discard the changes to a.NOTE?");
            assertThat(desk.tabs()).containsExactly("*viewer a.NOTE");
        });
    }

    @Test
    void aDraftOfTextWaitsForTheViewThatItsTabHas() {
        Desk.run(withPoems(), desk -> {
            desk.workbench().openFile(folder.resolve("a.poem"));
            desk.editor().replaceSelection("roses");
        });
        Desk.run(withPoems(), desk -> {
            assertThat(desk.tabs()).containsExactly("*poems a.poem");
            assertThat(desk.editor().document().text()).isEqualTo("roses");
        });
    }

    @Test
    void aDraftOfTextWhoseViewStaysAwayGetsAnotherTab() {
        Desk.run(withPoems(), desk -> {
            desk.workbench().openFile(folder.resolve("a.poem"));
            desk.editor().replaceSelection("roses");
        });
        Desk.run(both(), desk -> assertThat(desk.tabs()).containsExactly("poems a.poem", "*text a.poem"));
    }

    @Test
    void theTextEditorsTabHasItsPathAsItsState() {
        Desk.run(
                Desk.product(folder)
                        .documentType(Desk.textType(Editors.TEXT_VIEW).forFiles("*")),
                desk -> {
                    desk.workbench().openFile(file);
                    assertThat(desk.workbench().activeTab().map(Tab::state)).contains(file.toString());
                    Path copy = file.resolveSibling("b.txt");
                    desk.command(CommandIds.SAVE_BUFFER_AS, copy);
                    assertThat(desk.workbench().activeTab().map(Tab::state)).contains(copy.toString());
                });
    }

    @Test
    void anEditFromAnotherThreadIsRefusedAndChangesNothing() {
        Desk.run(both(), desk -> {
            Document<String> note = desk.openNote(file);
            desk.workbench().documents().open(file, "text");
            TextEditor editor = desk.editor();
            for (Runnable edit : List.<Runnable>of(() -> note.edit("two"), () -> editor.replaceSelection("two"))) {
                assertThatThrownBy(CompletableFuture.runAsync(edit)::join).hasMessageContaining("toolkit's thread");
            }
            assertThat(List.of(note.content(), editor.document().text())).containsOnly("one");
        });
    }

    @Test
    void theDraftsThreadDoesNotKeepTheLoaderOfThePluginThatStartedIt() {
        ClassLoader plugins = new ClassLoader() {};
        Desk.run(both(), desk -> {
            Document<String> note = desk.openNote(file);
            Thread toolkit = Thread.currentThread();
            ClassLoader before = toolkit.getContextClassLoader();
            toolkit.setContextClassLoader(plugins);
            note.edit("two");
            toolkit.setContextClassLoader(before);
            assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> thread.getName().equals("livery-drafts"))
                    .isNotEmpty()
                    .noneMatch(thread -> plugins.equals(thread.getContextClassLoader()));
        });
    }

    private Product.Builder withPoems() {
        return both().documentType(Desk.textType("poems").forFiles("*.poem"));
    }

    private Product.Builder both() {
        return Desk.product(folder).documentType(Desk.TEXT).documentType(Desk.NOTES);
    }
}
