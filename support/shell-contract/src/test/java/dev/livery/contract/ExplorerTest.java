package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.examples.explorer.ExplorerPlugin;
import dev.livery.shell.CommandIds;
import dev.livery.testdesktop.JarBuilder;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The jar of {@code examples/data-explorer} in each front-end. */
class ExplorerTest extends SharedProduct {
    private static final String TEXT = "\ufeffCities\r\n\r\ncity;size\r\n\"Oslo\";10,5\r\nBern;9,25\r\nLima;100;?\r\n";
    private static final List<String> CITIES = List.of("Oslo", "Bern", "Lima");

    private static int files;

    private Path file;

    ExplorerTest() {
        super(ExplorerProduct.class);
    }

    @Override
    User start() {
        TestDesktop desktop = WindowSystem.desktopFor(toolkit);
        Path folder = desktop.configHome().resolve("explorer");
        URL built = ExplorerPlugin.class.getProtectionDomain().getCodeSource().getLocation();
        JarBuilder.pack(Path.of(URI.create(built.toString())), folder.resolve("plugins/explorer.jar"));
        return new User(desktop, toolkit, folder, ExplorerProduct.class);
    }

    @Override
    void reset() {
        file = user.desktop.write("cities" + ++files + ".csv", TEXT);
        user.program.send("shell.open_file_editor " + file);
        user.await("the file's window", _ -> user.windows.activeTitle().contains("cities" + files));
        seesCities("Oslo", "Bern", "Lima");
        user.hasFocusIn("Rows");
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(errors()).doesNotContain("-CRITICAL", "Gtk-WARNING", "Exception");
    }

    @Test
    void anEditOfASortedTableChangesOnlyItsCellOnDisk() {
        user.reads("Line 6 has 3 cells, but the header has 2.");
        user.keys("Right", "Right", "alt+Up");
        seesCities("Bern", "Oslo", "Lima");
        user.keys("Home", "F2");
        user.writes("cell", "=1");
        user.keys("ctrl+s");
        holds(file, TEXT.replace("9,25", "'=1"));
    }

    @Test
    void theMenuChartsAColumnAndItsFormFiltersAndValidates() {
        user.choosesFirst(user.popsUp(() -> user.click(user.at("cell", "9,25"), 3, 1)));
        user.reads("Histogram of size");
        user.click("field", "At least");
        user.writes("At least", "10");
        seesCities("Oslo", "Lima");
        user.keys("x");
        user.reads("Enter a number such as 12,5.");
    }

    @Test
    void saveAsKeepsTheRowsThatAreFilteredOut() {
        user.click("field", "Search");
        user.writes("Search", "bern");
        user.reads("1 of 3 rows");
        Path copy = file.resolveSibling("copy.csv");
        user.program.send(CommandIds.SAVE_BUFFER_AS + " " + copy);
        holds(copy, TEXT);
    }

    @Test
    void aLargeFileIsSortedAndCountedInTheBackground() {
        Path large = user.desktop.write("large.csv", "size\n" + "7\n".repeat(6000) + "80\n");
        user.program.send("shell.open_file_editor " + large);
        user.reads("Histogram of size");
        user.hasFocusIn("Rows");
        user.keys("Right", "alt+Down");
        user.sees("cell", "80");
        user.await("the end of counting", snapshot -> !snapshot.says("Counting"));
    }

    @Test
    void anEditIsBackAfterAKillAndClosingAsksToSaveIt() {
        user.keys("Right", "F2");
        user.writes("cell", "Quito");
        user.keys("Return");
        user.until("a draft", this::drafts, drafts -> drafts.contains("Quito"));
        ProcessHandle.of(user.program.pid()).orElseThrow().destroyForcibly();
        user.program.awaitExit();
        user.desktop.write("probe", "");

        continueWith(new User(user.desktop, toolkit, user.folder, ExplorerProduct.class));
        user.program.send("shell.open_file_editor " + file);
        user.sees("cell", "Quito");
        user.hasFocusIn("Rows");
        holds(file, TEXT);
        user.keys("ctrl+w");
        user.hasFocusIn("Save");
        user.keys("Return");
        holds(file, TEXT.replace("Oslo", "Quito"));
    }

    private void seesCities(String... cities) {
        user.await(
                "the cities " + List.of(cities),
                snapshot -> snapshot.all("cell").stream()
                        .sorted(Comparator.comparingInt(cell -> cell.area().y))
                        .map(Thing::id)
                        .filter(CITIES::contains)
                        .toList()
                        .equals(List.of(cities)));
    }

    private void holds(Path path, String text) {
        user.until("the saved text", () -> read(path), text::equals);
    }

    private String drafts() {
        try (Stream<Path> all = Files.walk(user.folder.resolve("drafts"))) {
            return all.filter(path -> path.toString().endsWith(".draft"))
                    .map(ExplorerTest::read)
                    .toList()
                    .toString();
        } catch (IOException | UncheckedIOException e) {
            // The folder is not there yet, or a file was renamed meanwhile.
            return "";
        }
    }

    private static String read(Path path) {
        try {
            return new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
