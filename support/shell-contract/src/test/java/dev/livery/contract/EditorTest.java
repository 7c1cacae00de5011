package dev.livery.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One sitting at the editor for each toolkit, since starting a desktop takes longer than any part of it. */
@Tag("display")
class EditorTest {
    private User user;
    private Path files;

    @ParameterizedTest
    @MethodSource("dev.livery.contract.Contract#toolkits")
    void noTextIsLost(String toolkit) throws IOException {
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "GNOME").withWindowManager()) {
            files = Files.createDirectory(desktop.home().toRealPath().resolve("files"));
            start(desktop, toolkit);
            savingKeepsAFilesForm();
            undoLeavesAFieldItsOwnKeys();
            aChangeOnDiskIsFollowedOrShown();
            whatIsNotTextIsRefused();
            anUntitledBufferIsSavedThroughTheNativeDialog();
            aFailedSaveKeepsBoth();
            leaveDraftsAndCrash();
            start(desktop, toolkit);
            draftsAreBackAndClosingAsks();
            user.keys("ctrl+q");
            user.program.awaitExit().orThrow();
            start(desktop, toolkit);
            shows("Untitled 1", "loose end");
        }
    }

    private void savingKeepsAFilesForm() throws IOException {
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

    private void undoLeavesAFieldItsOwnKeys() {
        user.keys("ctrl+f");
        user.writes("Find", "zzz");
        user.keys("ctrl+z");
        user.await(
                "the field's own undo",
                sight -> !sight.find("field", "Find").orElseThrow().text().equals("zzz"));
        shows("link.txt", "one two and  three");
        user.keys("Escape");
        user.hasFocusIn("link.txt");
    }

    private void aChangeOnDiskIsFollowedOrShown() throws IOException {
        Path file = Files.writeString(files.resolve("shared.txt"), "first\n");
        open(file);
        Files.writeString(file, "second\n");
        shows("shared.txt", "second");
        types("shared.txt", "my ");
        shows("shared.txt", "my second");
        Files.writeString(file, "third\n");
        user.await(
                "the difference",
                sight -> sight.find("editor", "Difference")
                        .filter(text -> text.text().contains("- third + my second"))
                        .isPresent());
        user.click("editor", "Difference");
        user.hasFocusIn("Difference");
        user.keys("x", "ctrl+a", "ctrl+x", "ctrl+s");
        user.hasFocusIn("Keep Editing");
        user.await(
                "the difference, unchanged by keys",
                sight -> sight.find("editor", "Difference")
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
        Files.writeString(file, "fourth\n");
        user.keys("ctrl+s");
        user.click("button", "Overwrite");
        holds(file, "my second\n".getBytes(ISO_8859_1));
        Files.delete(file);
        user.reads("has been deleted");
        user.keys("ctrl+s");
        holds(file, "my second\n".getBytes(ISO_8859_1));
    }

    private void whatIsNotTextIsRefused() throws IOException {
        run("open_file_editor " + Files.write(files.resolve("binary"), new byte[] {1, 0, -1}));
        user.reads("is a binary file");
        run("open_file_editor " + Files.write(files.resolve("huge"), new byte[33 << 20]));
        user.reads("larger than the limit of 32 MB");
        Path old = Files.writeString(files.resolve("old.txt"), "caf\u00e9 ", ISO_8859_1);
        run("open_file_editor " + old);
        user.reads("line 1 has the byte 0xE9");
        user.click("button", "Reopen with Encoding\u2026");
        user.picks("Encoding", "windows-1252", "windows-1252");
        types("old.txt", "a ");
        shows("old.txt", "a caf\u00e9");
        user.keys("ctrl+s");
        holds(old, "a caf\u00e9 ".getBytes(ISO_8859_1));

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

    private void anUntitledBufferIsSavedThroughTheNativeDialog() {
        Path file = files.resolve("chosen.txt");
        user.keys("ctrl+n");
        types("Untitled 1", "fresh");
        shows("Untitled 1", "fresh");
        user.keys("ctrl+s");
        choose("Save As", "ctrl+a", file);
        holds(file, "fresh".getBytes(ISO_8859_1));
        titleIs("chosen.txt");
        user.hasFocusIn("chosen.txt");
    }

    private void aFailedSaveKeepsBoth() throws IOException {
        String text = "a line\n".repeat(20_000);
        Path file = Files.writeString(files.resolve("long.txt"), text);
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
        limitFiles("unlimited");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        run("dismiss_notices");
        run("save_buffer");
        user.reads("long.txt was not saved: it is read-only");
        assertThat(Files.readString(file)).isEqualTo(text);
        assertThat(files).isDirectoryNotContaining("glob:**.partial");
        titleIs("*long.txt");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    }

    private void leaveDraftsAndCrash() {
        user.keys("ctrl+n");
        types("Untitled 1", "loose");
        user.until(
                "the draft",
                () -> user.desktop
                        .run("grep", "-rlE", "--include=*.json", "\"(loose|xa line)", user.folder + "/drafts")
                        .lines(),
                found -> found.size() == 2);
        assertThat(user.program.err()).doesNotContain("-CRITICAL", "Exception");
        ProcessHandle.of(user.program.pid()).orElseThrow().destroyForcibly();
        user.program.awaitExit();
    }

    private void draftsAreBackAndClosingAsks() throws IOException {
        user.hasFocusIn("Untitled 1");
        shows("Untitled 1", "loose");
        user.keys("ctrl+w");
        user.click("button", "Cancel");
        types("Untitled 1", " end");
        shows("Untitled 1", "loose end");
        user.keys("ctrl+n");
        types("Untitled 2", "scrap");
        titleIs("*Untitled 2");
        user.keys("ctrl+w");
        user.click("button", "Discard");
        titleIs("*Untitled 1");
        run("close_other_tabs");
        user.reads("Save long.txt?");
        user.hasFocusIn("Save");
        user.keys("Return");
        holds(files.resolve("long.txt"), ("x" + "a line\n".repeat(20_000)).getBytes(ISO_8859_1));
        user.hasFocusIn("Untitled 1");
    }

    private void start(TestDesktop desktop, String toolkit) throws IOException {
        Files.deleteIfExists(desktop.home().resolve("probe"));
        user = new User(desktop, toolkit, desktop.configHome().resolve("editor"), EditorProduct.class);
    }

    private void run(String command) {
        user.program.send("shell." + command);
    }

    private void open(Path file) {
        run("open_file_editor " + file);
        user.hasFocusIn(file.getFileName().toString());
    }

    private void choose(String dialog, String toItsField, Path file) {
        user.await("the dialog " + dialog, sight -> hasKeyboard(dialog));
        user.keys(toItsField);
        user.screen.type(file.toString());
        // The dialog ignores Enter until it has looked at the folder that was typed.
        user.until(
                "the end of " + dialog,
                () -> {
                    if (hasKeyboard(dialog)) {
                        user.keys("Return");
                        return Wait.within(Duration.ofSeconds(3), () -> !hasKeyboard(dialog));
                    }
                    return true;
                },
                ended -> ended);
    }

    private boolean hasKeyboard(String window) {
        return user.desktop
                .run("xdotool", "getactivewindow", "getwindowname")
                .lines()
                .contains(window);
    }

    private void limitFiles(String bytes) {
        user.desktop
                .run("prlimit", "--pid", "" + user.program.pid(), "--fsize=" + bytes + ":")
                .orThrow();
    }

    private void types(String name, String text) {
        user.hasFocusIn(name);
        user.screen.type(text);
    }

    /** The probe shows a line break as a space. */
    private void shows(String name, String text) {
        user.finds(
                name + " with " + text,
                sight -> sight.find("editor", name)
                        .filter(editor -> editor.text().strip().equals(text)));
    }

    private void titleIs(String title) {
        user.await(
                "the title " + title,
                sight -> sight.all("window").stream()
                        .anyMatch(window -> window.window().equals(title + " - Editor")));
    }

    private void holds(Path file, byte[] bytes) {
        user.await("the new " + file.getFileName(), sight -> {
            try {
                return Arrays.equals(Files.readAllBytes(file), bytes);
            } catch (IOException e) {
                return false;
            }
        });
    }
}
