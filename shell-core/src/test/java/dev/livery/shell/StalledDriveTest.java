package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Tab;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The kernel breaks a lease after 45 seconds, so a call that waits for one runs into the time limit. */
@Timeout(40)
class StalledDriveTest {
    @TempDir
    Path folder;

    private Drive drive;
    private Path file;

    @BeforeEach
    void mount() throws IOException {
        drive = new Drive(folder);
        file = Files.writeString(drive.folder.resolve("a.txt"), "old");
    }

    @AfterEach
    void unmount() throws IOException {
        drive.close();
    }

    @Test
    void aStalledOpenHoldsUpItsTabAlone() {
        run(desk -> {
            drive.stall(file);
            assertThat(desk.workbench().openFile(file)).isTrue();
            desk.reads("Opening a.txt");
            worksOnAnotherFile(desk);
            drive.resume();
            assertThat(open(desk, file)).isEqualTo("old");
        });
    }

    @Test
    void aStalledSaveHoldsUpItsTabAlone() {
        run(desk -> {
            beginStalledSave(desk);
            worksOnAnotherFile(desk);
            drive.resume();
            desk.screen().await(() -> desk.tabs().contains("text a.txt"));
            assertThat(file).hasContent("1old");
        });
    }

    @Test
    void aStalledOpenCanBeCancelledAndTriedAgain() {
        run(desk -> {
            drive.stall(file);
            desk.workbench().openFile(file);
            desk.click("Cancel");
            assertThat(desk.words()).contains("Opening was cancelled.");
            drive.resume();
            desk.click("Try Again");
            assertThat(text(desk)).isEqualTo("old");
        });
    }

    @Test
    void aLinkThatIsSlowToResolveEndsInTheTabOfItsFile() throws IOException {
        Path link = Files.createSymbolicLink(drive.folder.resolve("link.txt"), file.getFileName());
        run(desk -> {
            open(desk, file);
            drive.stall(file);
            desk.workbench().openFile(link);
            desk.screen().settle();
            drive.resume();
            desk.screen().await(() -> desk.tabs().equals(List.of("text a.txt")));
            assertThat(desk.workbench().activeTab().flatMap(Tab::file)).contains(file);
        });
    }

    @Test
    void whatIsTypedDuringASaveStaysUnsaved() {
        run(desk -> {
            beginStalledSave(desk);
            desk.editor().replaceSelection("2");
            drive.resume();
            awaitSaves(desk);
            assertThat(file).hasContent("1old");
            assertThat(text(desk)).isEqualTo("12old");
            assertThat(desk.tabs()).containsExactly("*text a.txt");
        });
    }

    @Test
    void savesKeepTheirOrder() {
        run(desk -> {
            beginStalledSave(desk);
            List<Integer> saved = new ArrayList<>();
            for (int number : List.of(2, 3)) {
                desk.editor().replaceSelection("" + number);
                desk.workbench()
                        .documents()
                        .save(desk.workbench().documents().active(Desk.TEXT).orElseThrow(), () -> saved.add(number));
            }
            drive.resume();
            awaitSaves(desk);
            assertThat(saved).containsExactly(2, 3);
            assertThat(file).hasContent("123old");
            assertThat(desk.tabs()).containsExactly("text a.txt");
        });
    }

    @Test
    void afterACancelTheChangesCanBeSavedElsewhere() {
        run(desk -> {
            beginStalledSave(desk);
            desk.click("Cancel");
            desk.command(CommandIds.SAVE_BUFFER_AS, folder.resolve("b.txt"));
            desk.screen().await(() -> desk.tabs().contains("text b.txt"));
            drive.resume();
        });
        assertThat(folder.resolve("b.txt")).hasContent("1old");
        assertThat(file).hasContent("old");
    }

    @Test
    void aCancelledWriteInPlaceLeavesTheOldBytes() throws IOException {
        Path linked = Files.createLink(folder.resolve("b.txt"), Files.writeString(folder.resolve("twin"), "old"));
        run(desk -> {
            open(desk, linked);
            desk.editor().replaceSelection("1");
            desk.command(CommandIds.SAVE_BUFFER, "");
            desk.reads("in place?");
            drive.stallWriting(linked);
            desk.click("Write in Place");
            Wait.until("the write", () -> desk.words().contains("Saving") && isInside("overwrite"));
            desk.click("Cancel");
            drive.resume();
            Wait.until("the end of the write", () -> !isInside("overwrite"));
            assertThat(linked).hasContent("old");
            assertThat(desk.tabs()).containsExactly("*text b.txt");
        });
    }

    @Test
    void aTabClosesWhenItsSaveIsDone() {
        run(desk -> {
            beginStalledSave(desk);
            desk.command(CommandIds.CLOSE_TAB, "");
            assertThat(desk.tabs()).containsExactly("*text a.txt");
            drive.resume();
            desk.screen().await(() -> desk.tabs().isEmpty());
            assertThat(file).hasContent("1old");
        });
    }

    @Test
    void closingAsksAboutWhatWasTypedDuringTheSave() {
        run(desk -> {
            beginStalledSave(desk);
            desk.command(CommandIds.CLOSE_TAB, "");
            desk.editor().replaceSelection("2");
            drive.resume();
            desk.reads("Save a.txt?");
        });
    }

    @Test
    void quittingFinishesASave() {
        run(desk -> {
            beginStalledSave(desk);
            desk.editor().replaceSelection("2");
            drive.resume();
            desk.workbench().dispatch(CommandIds.QUIT, "");
            assertThat(desk.screen().exited).isTrue();
        });
        run(desk -> {
            assertThat(text(desk)).isEqualTo("12old");
            assertThat(desk.words()).doesNotContain("changed on disk");
            assertThat(file).hasContent("1old");
        });
    }

    @Test
    void quittingGivesUpOnADriveThatNeverAnswersAndKeepsADraft() throws IOException {
        run(desk -> {
            beginStalledSave(desk);
            desk.command(CommandIds.QUIT, "");
            assertThat(desk.screen().exited).isTrue();
        });
        drive.resume();
        run(desk -> assertThat(text(desk)).isEqualTo("1old"));
        assertThat(file).hasContent("old");
    }

    /** The view that claims a MIME type has each file sniffed. */
    private void run(Desk.Script script) {
        Product.Builder product = Desk.product(folder)
                .documentType(Desk.TEXT)
                .documentType(Desk.textType("images").forMimeTypes("image/*"));
        Desk.runWaiting(20, product, script);
    }

    private void beginStalledSave(Desk desk) throws IOException {
        open(desk, file);
        desk.editor().replaceSelection("1");
        drive.stall(file);
        desk.command(CommandIds.SAVE_BUFFER, "");
        assertThat(desk.words()).contains("Saving a.txt");
    }

    private void worksOnAnotherFile(Desk desk) throws IOException {
        Path other = Files.writeString(folder.resolve("b.txt"), "one");
        assertThat(open(desk, other)).isEqualTo("one");
        Files.writeString(other, "two");
        desk.screen().await(() -> text(desk).equals("two"));
        desk.editor().replaceSelection("drafted");
        Path drafts = folder.resolve("config/drafts");
        Wait.until("a draft", () -> holds(drafts, "drafted"));
        desk.command(CommandIds.SAVE_BUFFER, "");
        awaitSaves(desk);
        assertThat(other).content().contains("drafted");
    }

    private static boolean holds(Path drafts, String text) {
        try (var files = Files.newDirectoryStream(drafts, "*.json")) {
            for (Path draft : files) {
                if (Files.readString(draft).contains(text)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isInside(String method) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getMethodName().equals(method));
    }

    private static void awaitSaves(Desk desk) {
        desk.screen().await(() -> !desk.words().contains("Saving"));
    }

    private static String open(Desk desk, Path path) {
        desk.workbench().openFile(path);
        return text(desk);
    }

    private static String text(Desk desk) {
        desk.screen().await(() -> desk.workbench().editors().active().isPresent());
        return desk.editor().document().text();
    }
}
