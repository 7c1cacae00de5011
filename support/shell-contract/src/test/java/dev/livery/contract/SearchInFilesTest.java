package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Command;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.testdesktop.Screenshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Searching and replacing in a folder, with the panel at its default width. */
class SearchInFilesTest extends EditorContract {
    private static final String SEARCH = "Search for";
    private static final String REPLACE = "Replace in files with";
    private static final String LONG = "return first.plus(second).plus(third).plus(total).times(fourth).minus(fifth);";
    private static final String SOURCE = "int total = 0;\n" + "\n".repeat(1232) + "    " + LONG + "\n";
    private static final String NOTE = "Keep a total.";

    private Path notes;
    private Path source;

    static final class Searching {
        private Searching() {}

        public static void main(String[] arguments) {
            Workbench.run(Product.builder("editor", "Editor")
                    .configDirectory(Path.of(arguments[0]))
                    .editor()
                    .onStart(workbench -> {
                        workbench.register(
                                Command.of("test.folder", "Folder", (w, path) -> w.setFolder(Path.of(path))));
                        Thread.ofPlatform().daemon().start(() -> EditorProduct.obey(workbench));
                    })
                    .build());
        }
    }

    SearchInFilesTest() {
        super(Searching.class);
    }

    @Override
    void reset() {
        for (Snapshot.Thing tab : user.snapshot().all("tab")) {
            if (tab.text().equals("Search")) {
                user.click("close", tab.id());
                user.await(
                        "no search", snapshot -> snapshot.find("tab", tab.id()).isEmpty());
            }
        }
        super.reset();
    }

    @BeforeEach
    void searchTheFolder() throws IOException {
        source = Files.writeString(files.resolve("Sum.java"), SOURCE);
        notes = Files.writeString(Files.createDirectory(files.resolve("docs")).resolve("notes.md"), NOTE + "\r\n");
        Files.writeString(files.resolve(".gitignore"), "*.log");
        Files.writeString(files.resolve("run.log"), "total");
        user.program.send("test.folder " + files);
        run("search_files");
        user.writes(SEARCH, "total");
        user.keys("Return");
        user.reads("3 matches in 2 files. Skipped: 1 ignored by git.");
    }

    @Test
    void theArrowKeysShowEachMatchAndEnterOpensOne() {
        user.await(
                "the line's number",
                snapshot -> snapshot.all("row").stream()
                        .anyMatch(
                                row -> row.id().contains("total") && row.text().equals("1234")));
        user.keys("Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab");
        aListHasTheKeyboard();
        user.keys("Home", "Down", "Down");
        user.reads("Line 1234,");
        user.until("the long line in sight", this::showsTheLongLine, Boolean::booleanValue);
        photograph("results");

        user.keys("Down", "Down");
        shows("notes.md", NOTE);
        user.await(
                "no tab of the first file",
                snapshot ->
                        snapshot.all("tab").stream().noneMatch(tab -> tab.text().equals("Sum.java")));
        user.keys("Return");
        types("notes.md", "sum");
        shows("notes.md", "Keep a sum.");
    }

    @Test
    void patternsAndTheSwitchChooseTheFiles() {
        user.click("button", "Files");
        user.click("check", "Use .gitignore");
        user.reads("4 matches in 3 files.");
        user.click("field", "Include");
        user.writes("Include", "*.log, docs/");
        user.keys("Return");
        seesRows("notes.md \u2013 docs", NOTE, "run.log", "total");
        photograph("patterns");
    }

    @Test
    void theSearchFollowsTheWorkbenchsFolder() {
        user.program.send("test.folder " + notes.getParent());
        seesRows("notes.md", NOTE);
    }

    @Test
    void aPreviewReplacesWhatIsNotLeftOut() throws IOException {
        user.keys("shift+F4");
        user.hasFocusIn("notes.md");
        previewSum();
        user.click("row", "int sum = 0;");
        user.sees("button", "Replace 2");
        photograph("preview");

        user.click("button", "Replace 2");
        user.reads("Replaced 2 matches in 2 files. 1 open document is not saved yet.");
        holds(source, SOURCE.replace("(total)", "(sum)").getBytes(UTF_8));
        shows("notes.md", "Keep a sum.");
        assertThat(Files.readString(notes)).isEqualTo(NOTE + "\r\n");
        user.reads("1 match in 1 file.");
    }

    @Test
    void aFileThatChangedSinceThePreviewIsNamed() throws IOException {
        previewSum();
        Files.writeString(source, "total");

        user.keys("shift+Tab", "space");
        user.sees("row", "Sum.java: it has changed since the preview");
        user.reads("Replaced 1 match in 1 file. Skipped 1 file.");
        holds(notes, "Keep a sum.\r\n".getBytes(UTF_8));
        photograph("skipped");
    }

    private void previewSum() {
        user.keys("ctrl+shift+h");
        user.writes(REPLACE, "sum");
        user.keys("Return");
        user.sees("button", "Replace 3");
        aListHasTheKeyboard();
    }

    /** No other line has dark text so far to the right. */
    private boolean showsTheLongLine() {
        Screenshot picture = user.picture(user.sees("editor", "Sum.java"));
        return IntStream.range(0, picture.height())
                .anyMatch(y -> IntStream.range(300, 340).anyMatch(x -> (picture.rgb(x, y) & 0xff) < 100));
    }

    private void aListHasTheKeyboard() {
        user.await(
                "the keyboard in a list",
                snapshot -> snapshot.all("focus").stream()
                        .anyMatch(focus -> focus.text().startsWith("row")));
    }

    private void seesRows(String... rows) {
        user.until(
                "the results",
                () -> user.snapshot().all("row").stream()
                        .sorted(Comparator.comparingInt(row -> row.area().y))
                        .map(Snapshot.Thing::id)
                        .toList(),
                List.of(rows)::equals);
    }

    private void photograph(String name) {
        user.picture(user.seesOne("window"))
                .save(Path.of("target", "screenshots", "search-" + toolkit + "-" + name + ".png"));
    }
}
