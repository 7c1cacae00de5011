package dev.livery.shell.editor.internal.search;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.editor.internal.search.FileReplace.Chosen;
import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileReplaceTest {
    private final List<TextDocument> open = new ArrayList<>();
    private Path folder;
    private Query query = Query.NONE.withText("old");
    private String replacement = "new";

    @BeforeEach
    void useTheRealPath(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
    }

    @Test
    void aClosedFileKeepsItsEncodingEndingsAndMode() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide"), "\ufeffa=1\r\nb\nc=2\r\nd\re", UTF_16BE);
        Path marked = write("marked", "\ufeff\u00e9=3");
        Files.setPosixFilePermissions(marked, PosixFilePermissions.fromString("rwx------"));
        query = new Query("(\\w)=(\\d)", false, false, true);
        replacement = "$2\\n$1";

        assertThat(apply(preview()).summary()).isEqualTo("Replaced 3 matches in 2 files.");

        assertThat(wide).hasBinaryContent("\ufeff1\r\na\r\nb\n2\r\nc\r\nd\re".getBytes(UTF_16BE));
        assertThat(Files.readString(marked)).isEqualTo("\ufeff3\n\u00e9");
        assertThat(Files.getPosixFilePermissions(marked)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void thePreviewShowsAndMarksTheOldAndTheNew() throws IOException {
        write("a", "\n    an old one");
        replacement = "newer";

        RowsElement list = (RowsElement) preview().list(() -> {});

        assertThat(list.rows().rows())
                .map(row ->
                        row.title() + " " + row.detail() + " " + list.marks().apply(row))
                .containsExactly("a 1 of 1 []", "an old one 2 [3..6]", "an newer one new [3..8]");
    }

    @Test
    void whatIsLeftOutStays() throws IOException {
        Path first = write("a", "old old\r\nold\nold");
        Path second = write("b", "old");
        Changes changes = preview();
        RowsElement list = (RowsElement) changes.list(() -> {});
        List<Row> rows = list.rows().rows();

        List.of(rows.get(1), rows.get(6), rows.get(9)).forEach(list.rows().onActivate());

        assertThat(apply(changes).summary()).isEqualTo("Replaced 2 matches in 1 file.");
        assertThat(Files.readString(first)).isEqualTo("old new\r\nold\nnew");
        assertThat(second).hasContent("old");
    }

    @Test
    void anOpenDocumentChangesInOneStepAndItsFileStays() throws IOException {
        Path file = write("a", "old");
        TextBuffer document = open(file, "old\nunsaved old");

        assertThat(apply(preview()).summary())
                .isEqualTo("Replaced 2 matches in 1 file. 1 open document is not saved yet.");

        assertThat(document.text()).isEqualTo("new\nunsaved new");
        assertThat(file).hasContent("old");
        Texts.editorOf(document).undo();
        assertThat(document.text()).isEqualTo("old\nunsaved old");
    }

    @Test
    void aFileThatWasOpenedSinceThePreviewIsEditedInItsTab() throws IOException {
        Path file = write("a", "old");
        Changes changes = preview();
        TextBuffer document = open(file, "old");

        apply(changes);

        assertThat(document.text()).isEqualTo("new");
        assertThat(file).hasContent("old");
    }

    @Test
    void filesThatChangedOrFailAreNamedAndTheRestGoesOn() throws IOException {
        Path changed = write("changed", "old 1");
        Path gone = write("gone", "old");
        Files.createLink(folder.resolve("hard 2"), write("hard 1", "old"));
        Files.setPosixFilePermissions(write("locked", "old"), PosixFilePermissions.fromString("r--r--r--"));
        Path sound = write("sound", "old");
        TextBuffer typedIn = open(write("typed", "old"), "old");
        Changes changes = preview();
        write("changed", "old 2");
        Files.delete(gone);
        typedIn.replace(Position.of(0, 0), Position.of(0, 0), "b");

        FileReplace done = apply(changes);

        assertThat(done.failures())
                .map(failure -> failure.source().title() + ": " + failure.reason())
                .containsExactly(
                        "typed: it has changed since the preview",
                        "changed: it has changed since the preview",
                        "gone: it no longer exists",
                        "hard 1: It has hard links, which would keep the old text",
                        "hard 2: It has hard links, which would keep the old text",
                        "locked: it is read-only");
        assertThat(done.summary()).isEqualTo("Replaced 1 match in 1 file. Skipped 6 files.");
        assertThat(sound).hasContent("new");
        assertThat(changed).hasContent("old 2");
        assertThat(gone).doesNotExist();
        assertThat(typedIn.text()).isEqualTo("bold");
    }

    @Test
    void typingWhileTheNewTextIsWorkedOutIsNotLost() throws IOException {
        TextBuffer document = open(write("a", "old"), "old");
        List<Runnable> later = new ArrayList<>();
        FileReplace replace = replace(preview().chosen(), later::add).run();

        document.replace(Position.of(0, 0), Position.of(0, 0), "b");
        later.forEach(Runnable::run);

        assertThat(document.text()).isEqualTo("bold");
        assertThat(replace.failures()).hasSize(1);
    }

    @Test
    void anInterruptLeavesTheRemainingFiles() throws IOException {
        open(write("a", "old"), "old");
        Path second = write("b", "old");
        FileReplace replace = replace(preview().chosen(), work -> {
            work.run();
            Thread.currentThread().interrupt();
        });

        assertThatThrownBy(replace::run).hasMessage("Stopped");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(replace.summary()).startsWith("Replaced 1 match in 1 file.");
        assertThat(second).hasContent("old");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private TextBuffer open(Path file, String text) {
        TextBuffer document = new Texts().create(file.getFileName().toString(), file, text);
        open.add(document);
        return document;
    }

    private OpenTexts texts() {
        return new OpenTexts(open.stream().map(OpenTexts.Text::of).toList(), Set.of());
    }

    private Changes preview() {
        return new Changes(new FileSearch(query, Scope.of(folder), texts(), () -> {})
                .run(replacement)
                .found());
    }

    private FileReplace replace(List<Chosen> chosen, Executor toolkit) {
        return new FileReplace(query, replacement, chosen, texts(), toolkit, () -> {});
    }

    private FileReplace apply(Changes changes) {
        return replace(changes.chosen(), Runnable::run).run();
    }
}
