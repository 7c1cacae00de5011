package dev.livery.icons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.livery.icons.internal.sets.Themes;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.spi.IconRole;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTypeTest {
    @ParameterizedTest
    @CsvSource({
        "breeze, application/pdf, application-pdf",
        "Papirus, text/x-python, text-x-python",
        "Adwaita, image/png, image-x-generic",
        "Adwaita, application/x-compressed-tar, package-x-generic",
        "breeze, chemical/x-unheard-of, unknown"
    })
    void anIconThemeGivesItsBestIcon(String iconTheme, String mimeType, String name) {
        assertThat(Icons.find(FileType.ofMimeType(mimeType), 32, 1, Themes.withIconTheme(iconTheme)))
                .contains(
                        IconTheme.named(iconTheme).find(name, 32).orElseThrow().load());
    }

    @ParameterizedTest
    @ValueSource(strings = {"material", "lucide"})
    void aBundledSetTellsTheFamiliesApart(String set) {
        List<String> names =
                List.of("a.png", "a.mp3", "a.mp4", "a.zip", "a.ods", "a.odp", "a.ttf", "a.sh", "a.txt", "a", "a/");

        assertThat(names.stream()
                        .map(name -> Icons.find(FileType.ofName(name), 16, 1, Themes.withSet(set))
                                .orElseThrow()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFolderIsAFolderInASetWithNoSuchName() {
        ResolvedTheme lucide = Themes.withSet("lucide");

        assertThat(Icons.find(FileType.ofName("a/"), 16, 1, lucide))
                .isEqualTo(Icons.find(IconRole.FOLDER_CLOSED, 16, 1, lucide));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Adwaita", "breeze", "not installed"})
    void everyTypeHasAnIcon(String iconTheme) throws IOException {
        ResolvedTheme theme = Themes.withIconTheme(iconTheme);

        assertThat(Files.readAllLines(Path.of("/usr/share/mime/types")))
                .allMatch(type ->
                        Icons.find(FileType.ofMimeType(type), 16, 1, theme).isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "'Text/HTML; charset=utf-8', text/html",
        "APPLICATION/X-PDF, application/pdf",
        "application/vnd.ms-excel.sheet.macroenabled.12, application/vnd.ms-excel.sheet.macroEnabled.12"
    })
    void aTypeIsTakenAsServersSpellIt(String spelt, String mimeType) {
        assertThat(FileType.ofMimeType(spelt).mimeType()).isEqualTo(mimeType);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "pdf", "text/", "a/b/c"})
    void whatIsNoMimeTypeIsRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileType.ofMimeType(text))
                .withMessageContaining("text/plain");
    }

    @Test
    void aMissingFileIsToldByItsName(@TempDir Path folder) {
        assertThat(FileType.of(folder.resolve("absent.tar.gz")).mimeType()).isEqualTo("application/x-compressed-tar");
    }

    @Test
    void aFileInAnArchiveIsToldByItsContent(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            assertThat(FileType.of(Files.writeString(zip.getPath("unnamed"), "%PDF-1.4\n"))
                            .mimeType())
                    .isEqualTo("application/pdf");
        }
    }

    @Test
    void withNoDatabaseCommonFilesAreStillKnown() throws IOException {
        try (TestDesktop desktop = TestDesktop.create().withEnv("XDG_DATA_DIRS", "/nonexistent")) {
            Path picture = Files.write(desktop.home().resolve("picture"), Artwork.png(1, 0));
            List<String> questions = List.of(
                    "name\tNo. #1?.JPG",
                    "name\ta.zip",
                    "name\ta.pdf",
                    "name\ta.xlsx",
                    "name\ta.unheard",
                    "file\t" + picture,
                    "file\t" + desktop.write("notes", "words"),
                    "file\t/");

            assertThat(TypeAnswers.ofLivery(desktop, questions).lines())
                    .map(answer -> answer.substring(answer.lastIndexOf(' ') + 1))
                    .containsExactly(
                            "image-x-generic",
                            "package-x-generic",
                            "x-office-document",
                            "x-office-spreadsheet",
                            "application-x-generic",
                            "image-x-generic",
                            "text-x-generic",
                            "folder");
        }
    }

    @Test
    void aDamagedDatabaseIsNamedAndPassedOver() {
        try (TestDesktop desktop = TestDesktop.create()) {
            Path cache = desktop.write(".local/share/mime/mime.cache", "\0\1\0\2cut");
            Result result = TypeAnswers.ofLivery(desktop, List.of("name\ta.ods"));

            assertThat(result.out()).startsWith("application/vnd.oasis.opendocument.spreadsheet ");
            assertThat(result.err()).contains(cache + " is passed over: it is damaged");
        }
    }
}
