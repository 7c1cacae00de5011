package dev.livery.shell.editor.internal.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FileSearchTest {
    @TempDir
    Path folder;

    @Test
    void filesAreReadAsTheEditorReadsThem() throws IOException {
        Files.writeString(folder.resolve("bom.txt"), "\ufeffkey\r\nno\r\n");
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("wide.txt"), "\ufeffno\rkey", UTF_16LE);

        FileSearch search = search(new Query("^key$", false, false, true));

        assertThat(listed(search)).containsExactly("bom.txt 0:0 key", "wide.txt \u2013 sub 1:0 key");
        assertThat(search.summary()).isEqualTo("2 matches in 2 files.");
    }

    @Test
    void unsavedTextWinsWhateverLinkLeadsToItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "key on disk");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);

        FileSearch search = search(
                Query.NONE.withText("key"),
                new Texts().create("link.txt", link, "\nunsaved key"),
                new Texts().create("Untitled", null, "key"));

        assertThat(listed(search)).containsExactly("a.txt 1:8 unsaved key", "Untitled 0:0 key");
    }

    @Test
    void whatIsSkippedIsCounted() throws Exception {
        Files.writeString(folder.resolve("binary"), "key\0");
        Files.writeString(folder.resolve("latin"), "key \u00e9", ISO_8859_1);
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("HEAD"), "key");
        Files.createSymbolicLink(folder.resolve("up"), folder);
        Files.createSymbolicLink(folder.resolve("self"), Path.of("self"));
        assertThat(new ProcessBuilder("mkfifo", folder.resolve("pipe").toString())
                        .start()
                        .waitFor())
                .isZero();
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
            large.setLength(TextFile.maxBytes() + 1L);
        }

        assertThat(search(Query.NONE.withText("key")).summary())
                .isEqualTo("No matches. Skipped: 2 binary or in another encoding, 2 linked to a folder or to nothing, "
                        + "1 pipe or device, 1 too large, 1 version control.");
    }

    @Test
    void theLimitIsNamedOnlyWhenMatchesAreLeftOut() throws IOException {
        Files.writeString(folder.resolve("a"), "key ".repeat(FileSearch.MAX_HITS));
        FileSearch search = search(Query.NONE.withText("key"));
        assertThat(search.summary()).isEqualTo("10,000 matches in 1 file.");
        Hit hit = search.found().getFirst().hits().get(100);
        assertThat(hit.around("KEY")).startsWith("\u2026key").endsWith("\u2026").hasSizeLessThan(250);

        Files.writeString(folder.resolve("b"), "key");
        assertThat(search(Query.NONE.withText("key")).summary()).isEqualTo("The first 10,000 matches in 1 file.");
    }

    @Test
    void anInterruptStopsItAndAMissingFolderIsNamed() throws IOException {
        Files.writeString(folder.resolve("a"), "key");
        Query query = Query.NONE.withText("key");
        assertThatThrownBy(() -> search(query, Scope.of(folder).withFolder("a")))
                .hasMessageEndingWith("a is not a folder");
        FileSearch search = new FileSearch(query, Scope.of(folder), new OpenTexts(List.of(), Set.of()), () -> {});

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> search.run(null)).hasMessage("Stopped");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(search.found()).isEmpty();
    }

    @Test
    void ignoredFilesAreCountedAndCanBeSearched() throws IOException {
        Files.writeString(folder.resolve(".gitignore"), "*.log");
        Files.writeString(folder.resolve("a.log"), "key");
        Query query = Query.NONE.withText("key");

        assertThat(search(query).summary()).isEqualTo("No matches. Skipped: 1 ignored by git.");
        assertThat(listed(search(query, Scope.of(folder).heedingGit(false)))).containsExactly("a.log 0:0 key");
    }

    @Test
    void patternsChooseAmongOpenDocumentsToo() throws IOException {
        Path tests = Files.createDirectory(folder.resolve("test"));
        for (Path file : List.of(folder.resolve("A.java"), folder.resolve("a.md"), tests.resolve("B.java"))) {
            Files.writeString(file, "key");
        }

        FileSearch search = search(
                Query.NONE.withText("key"),
                Scope.of(folder).withInclude("*.java").withExclude("**/test/**"),
                new Texts().create("B.java", tests.resolve("B.java"), "key"));

        assertThat(listed(search)).containsExactly("A.java 0:0 key");
    }

    @Test
    void theThreadThatSearchesReadsTabsThatHaveNotBeenShown() throws IOException {
        OpenTexts open = new OpenTexts(List.of(), Set.of(Files.writeString(folder.resolve("a"), "key")));

        FileSearch search =
                new FileSearch(Query.NONE.withText("key"), Scope.of(folder).withFolder(""), open, () -> {});

        assertThat(listed(search.run(null))).containsExactly("a 0:0 key");
    }

    private FileSearch search(Query query, TextDocument... open) {
        return search(query, Scope.of(folder), open);
    }

    private static FileSearch search(Query query, Scope scope, TextDocument... open) {
        OpenTexts texts = new OpenTexts(Stream.of(open).map(OpenTexts.Text::of).toList(), Set.of());
        return new FileSearch(query, scope, texts, () -> {}).run(null);
    }

    private static List<String> listed(FileSearch search) {
        return search.found().stream()
                .flatMap(file -> file.hits().stream().map(hit -> {
                    Position start = hit.place().start();
                    return file.source().title() + " " + start.line() + ":" + start.column() + " "
                            + hit.around(hit.matched());
                }))
                .toList();
    }
}
