package dev.livery.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;

/** No text is lost, whatever happens to the file or the editor. */
class EditorTest extends EditorContract {
    private static final String LONG_TEXT = "a line\n".repeat(20_000);

    @Test
    void savingKeepsAFilesEncodingLineEndsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(files.resolve("real.txt"), "\ufeffone\r\ntwo\nthree", UTF_16LE);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(files.resolve("link.txt"), file);
        open(link);
        user.reads("UTF-16LE with BOM");
        user.reads("(mixed)");
        user.keys("ctrl+g");
        user.writes("Go to line", "2:4");
        user.keys("Return");
        user.reads("Line 2, column 4");
        types("link.txt", " and more");
        shows("link.txt", "one two and more three");
        titleIs("*link.txt");
        user.keys("ctrl+z", "ctrl+z", "ctrl+z");
        shows("link.txt", "one two three");
        titleIs("link.txt");
        user.keys("ctrl+shift+z", "ctrl+y", "ctrl+s");
        holds(file, "\ufeffone\r\ntwo and \nthree".getBytes(UTF_16LE));
        titleIs("link.txt");
        assertThat(link).isSymbolicLink();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rwxr-----"));
    }

    @Test
    void theContextMenuUndoes() throws IOException {
        open(Files.writeString(files.resolve("menu.txt"), "two"));
        types("menu.txt", "one");
        shows("menu.txt", "onetwo");

        user.choosesFirst(user.popsUp(() -> user.click(user.at("editor", "menu.txt"), 3, 1)));

        shows("menu.txt", "two");
    }

    @Test
    void undoLeavesAFieldItsOwnKeys() throws IOException {
        open(Files.writeString(files.resolve("edited.txt"), "two"));
        types("edited.txt", "one ");
        shows("edited.txt", "one two");
        user.keys("ctrl+f");
        user.writes("Find", "zzz");
        user.keys("ctrl+z");
        user.await(
                "the field's own undo",
                snapshot -> !snapshot.find("field", "Find").orElseThrow().text().equals("zzz"));
        shows("edited.txt", "one two");
        user.keys("Escape");
        user.hasFocusIn("edited.txt");
    }

    @Test
    void aChangeOnDiskIsFollowed() throws IOException {
        Path file = Files.writeString(files.resolve("shared.txt"), "first\n");
        open(file);
        Files.writeString(file, "second\n");
        shows("shared.txt", "second");
        types("shared.txt", "my ");
        shows("shared.txt", "my second");
    }

    @Test
    void aChangeOnDiskUnderUnsavedTextIsShownAndLoadingItCanBeUndone() throws IOException {
        Path file = openAndEdit();
        Files.writeString(file, "third\n");
        user.await(
                "the difference",
                snapshot -> snapshot.find("editor", "Difference")
                        .filter(text -> text.text().contains("- third + my second"))
                        .isPresent());
        user.click("editor", "Difference");
        user.hasFocusIn("Difference");
        user.keys("x", "ctrl+a", "ctrl+x", "ctrl+s");
        user.hasFocusIn("Keep Editing");
        user.await(
                "the difference, unchanged by keys",
                snapshot -> snapshot.find("editor", "Difference")
                        .filter(text -> text.text().strip().equals("@@ line 1 @@ - third + my second"))
                        .isPresent());
        user.keys("Return");
        user.seesNo("overlay");
        assertThat(file).hasContent("third\n");
        user.click("button", "Load from Disk");
        shows("shared.txt", "third");
        user.hasFocusIn("shared.txt");
        user.keys("ctrl+z");
        shows("shared.txt", "my second");
    }

    @Test
    void savingOverAChangeOnDiskAsksFirst() throws IOException {
        Path file = openAndEdit();
        Files.writeString(file, "fourth\n");
        user.keys("ctrl+s");
        user.click("button", "Overwrite");
        holds(file, "my second\n".getBytes(ISO_8859_1));
    }

    @Test
    void aDeletedFileIsSavedAgain() throws IOException {
        Path file = Files.writeString(files.resolve("shared.txt"), "my second\n");
        open(file);
        Files.delete(file);
        user.reads("has been deleted");
        user.keys("ctrl+s");
        holds(file, "my second\n".getBytes(ISO_8859_1));
    }

    @Test
    void aBinaryFileIsRefused() throws IOException {
        run("open_file_editor " + Files.write(files.resolve("binary"), new byte[] {1, 0, -1}));
        user.reads("is a binary file");
    }

    @Test
    void aFileOverTheLimitIsRefused() throws IOException {
        run("open_file_editor " + Files.write(files.resolve("huge"), new byte[33 << 20]));
        user.reads("larger than the limit of 32 MB");
    }

    @Test
    void aFileThatIsNotUtf8IsReopenedAndSavedInItsEncoding() throws IOException {
        Path old = openAsWindows1252();
        types("old.txt", "a ");
        shows("old.txt", "a caf\u00e9");
        user.keys("ctrl+s");
        holds(old, "a caf\u00e9 ".getBytes(ISO_8859_1));
    }

    @Test
    void textThatTheEncodingCannotHoldIsSavedAsUtf8OnRequest() throws IOException {
        Path old = openAsWindows1252();
        types("old.txt", "a ");
        shows("old.txt", "a caf\u00e9");
        open(Files.writeString(files.resolve("greek.txt"), "\u03a9"));
        user.keys("ctrl+a", "ctrl+c", "ctrl+w");
        user.hasFocusIn("old.txt");
        user.keys("ctrl+v");
        shows("old.txt", "a \u03a9caf\u00e9");
        user.keys("ctrl+s");
        user.reads("(U+03A9), which windows-1252 cannot hold");
        user.click("button", "Save as UTF-8");
        holds(old, "a \u03a9caf\u00e9 ".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aSaveThatFindsNoRoomKeepsTheFileAndTheTextAndQuittingAsks() throws IOException {
        Path file = Files.writeString(files.resolve("long.txt"), LONG_TEXT);
        open(file);
        limitFiles("100000");
        types("long.txt", "x");
        titleIs("*long.txt");
        user.keys("ctrl+s");
        user.reads("long.txt was not saved: File too large");
        user.reads("Unsaved text cannot be kept");
        user.keys("ctrl+q");
        user.hasFocusIn("Cancel");
        user.keys("Return");
        user.seesNo("overlay");
        limitFiles("unlimited");
        isStillUnsaved(file);
        awaitDraft("xa line");
    }

    @Test
    void aReadOnlyFileIsNotSavedAndTheTextIsKept() throws IOException {
        Path file = Files.writeString(files.resolve("long.txt"), LONG_TEXT);
        open(file);
        types("long.txt", "x");
        titleIs("*long.txt");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        run("save_buffer");
        user.reads("long.txt was not saved: it is read-only");
        isStillUnsaved(file);
    }

    @Test
    void draftsAreBackAfterACrashAndCanBeSaved() throws IOException {
        Path file = Files.writeString(files.resolve("long.txt"), LONG_TEXT);
        open(file);
        types("long.txt", "y");
        titleIs("*long.txt");
        user.keys("ctrl+n");
        types("Untitled 1", "loose");
        awaitDraft("ya line");
        awaitDraft("loose");
        ProcessHandle.of(user.program.pid()).orElseThrow().destroyForcibly();
        user.program.awaitExit();

        restart();
        user.hasFocusIn("Untitled 1");
        shows("Untitled 1", "loose");
        types("Untitled 1", " end");
        shows("Untitled 1", "loose end");
        run("close_other_tabs");
        user.reads("Save long.txt?");
        user.hasFocusIn("Save");
        user.keys("Return");
        holds(file, ("y" + LONG_TEXT).getBytes(ISO_8859_1));
        user.hasFocusIn("Untitled 1");
    }

    @Test
    void unsavedTextIsBackAfterQuitting() throws IOException {
        user.keys("ctrl+n");
        types("Untitled 1", "to be continued");
        shows("Untitled 1", "to be continued");
        user.keys("ctrl+q");
        user.program.awaitExit().orThrow();

        restart();
        shows("Untitled 1", "to be continued");
    }

    @Test
    void closingUnsavedTextAsksAndObeysTheAnswer() {
        user.keys("ctrl+n");
        types("Untitled 1", "kept");
        shows("Untitled 1", "kept");
        user.keys("ctrl+w");
        user.click("button", "Cancel");
        types("Untitled 1", " on");
        shows("Untitled 1", "kept on");
        user.keys("ctrl+n");
        types("Untitled 2", "scrap");
        titleIs("*Untitled 2");
        user.keys("ctrl+w");
        user.click("button", "Discard");
        titleIs("*Untitled 1");
    }

    private Path openAndEdit() throws IOException {
        Path file = Files.writeString(files.resolve("shared.txt"), "second\n");
        open(file);
        types("shared.txt", "my ");
        shows("shared.txt", "my second");
        return file;
    }

    private Path openAsWindows1252() throws IOException {
        Path old = Files.writeString(files.resolve("old.txt"), "caf\u00e9 ", ISO_8859_1);
        run("open_file_editor " + old);
        user.reads("line 1 has the byte 0xE9");
        user.click("button", "Reopen with Encoding\u2026");
        user.picks("Encoding", "windows-1252", "windows-1252");
        return old;
    }

    private void isStillUnsaved(Path file) throws IOException {
        assertThat(Files.readString(file)).isEqualTo(LONG_TEXT);
        assertThat(files).isDirectoryNotContaining("glob:**.partial");
        titleIs("*long.txt");
    }

    private void awaitDraft(String start) {
        user.until(
                "the draft " + start,
                () -> user.desktop
                        .run("grep", "-rlF", "--include=*.json", "\"" + start, user.folder + "/drafts")
                        .lines(),
                found -> found.size() == 1);
    }

    private void limitFiles(String bytes) {
        user.desktop
                .run("prlimit", "--pid", "" + user.program.pid(), "--fsize=" + bytes + ":")
                .orThrow();
    }
}
