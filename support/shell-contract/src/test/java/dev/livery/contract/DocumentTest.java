package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screenshot;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** A product's own views of files, splits and the editor's API. */
class DocumentTest extends EditorContract {
    @Test
    void aClaimedFileHasTheKeyboardAndIsSaved() throws IOException {
        Path file = Files.writeString(files.resolve("sheep.TALLY"), "II");
        run("open_file_editor " + file);
        user.hasFocusIn("Count");
        user.keys("space");
        titleIs("*sheep.TALLY");
        user.keys("ctrl+s");
        holds(file, "III".getBytes(UTF_8));
    }

    @Test
    void theTreeOpensASubtypeAndItsMenuOffersTheEditor() throws IOException {
        Files.writeString(files.resolve("logo.svg"), "<svg/>");
        run("sample_tree " + files);
        user.click("row", "logo.svg");
        user.reads("Tally of <svg/>");
        user.popsUp(() -> user.click(user.at("row", "logo.svg"), 3, 1));
        user.keys(Collections.nCopies(9, "Up").toArray(String[]::new));
        user.keys("Return");
        user.picks("Open logo.svg with", "text", "Text Editor");
        shows("logo.svg", "<svg/>");
        user.click(
                "close",
                user.finds(
                                "the tree's tab",
                                snapshot -> snapshot.all("tab").stream()
                                        .filter(tab -> tab.text().equals("Files"))
                                        .findFirst())
                        .id());
        user.seesNo("rows");
    }

    @Test
    void eachSplitKeepsItsCaretAndBothShowAnEdit() throws IOException {
        open(Files.writeString(files.resolve("both.txt"), "one"));
        user.runs("Open in New Split");
        bothShow("one");
        user.hasFocusIn("both.txt");
        user.keys("End", "x", "shift+F6");
        bothShow("onex");
        user.await(
                "the keyboard on the left",
                snapshot -> snapshot.find("focus", "both.txt")
                        .filter(focus -> focus.area().x < 100)
                        .isPresent());
        user.keys("y");
        bothShow("yonex");
        user.keys("ctrl+z", "ctrl+z");
        bothShow("one");
    }

    @Test
    void typingInOneSplitDoesNotScrollTheOther() throws IOException {
        open(Files.writeString(files.resolve("far.txt"), "top\n" + "\n".repeat(80) + "bottom"));
        user.keys("ctrl+End");
        user.reads("Line 82");
        run("split_document");
        user.await("two editors", snapshot -> snapshot.all("editor").size() == 2);
        user.keys("ctrl+Home");
        user.reads("Line 1,");
        user.screen.type("WWWWWWWWWWWWWWWWWWWW");
        user.reads("Line 1, column 21");
        Snapshot.Thing left = user.finds(
                "the left editor",
                snapshot -> snapshot.all("editor").stream()
                        .filter(editor -> editor.area().x < 100)
                        .findFirst());
        user.until(
                "the left editor at its top",
                () -> {
                    user.click(user.at(left, 0.5, 0.5), 4, 25);
                    return showsTop(left);
                },
                shown -> shown);
        user.keys("End", "Return", "Return");
        user.reads("Line 84");
        assertThat(showsTop(left)).isTrue();
    }

    @Test
    void anEmbeddedEditorUndoesAndFinds() {
        run("sample_query");
        types("Statement", "select ");
        user.reads("11 characters");
        user.keys("ctrl+f");
        user.writes("Find", "from");
        user.reads("1 of 1");
        user.keys("Escape");
        user.hasFocusIn("Statement");
        user.keys("ctrl+z");
        shows("Statement", "from");
    }

    @Test
    void aMarkerIsDrawnAndItsMessageIsUnderThePointer() throws IOException {
        open(Files.writeString(files.resolve("a.todo"), "pay the rent and all the bills\nbuy milk\n# done"));
        Snapshot.Thing editor = user.sees("editor", "a.todo");
        user.until("a red underline", () -> reddish(user.picture(editor)), pixels -> pixels > 50);
        Point corner = user.at(editor, 0, 0);
        user.popsUp(() -> user.glide(new Point(corner.x + 150, corner.y + 12)));
        user.glide(user.at(editor, 0.5, 0.5));
    }

    @Test
    void aMarkerFollowsAnEditAndIsReachedByKeys() throws IOException {
        open(Files.writeString(files.resolve("b.todo"), "pay\nbuy milk"));
        user.reads("This is overdue");
        user.keys("Return", "F8");
        user.reads("This is due today");
        user.reads("Line 3, column 5");
    }

    private void bothShow(String text) {
        user.await(
                "two editors with " + text,
                snapshot -> snapshot.all("editor").stream()
                                .filter(editor -> editor.text().equals(text))
                                .count()
                        == 2);
    }

    /** The first line is the only one with ink beyond its tenth column. */
    private boolean showsTop(Snapshot.Thing editor) {
        Screenshot strip = user.picture(editor).crop(new Rectangle(140, 6, 50, 12));
        return strip.count(strip.commonestColor()) < 0.8 * strip.width() * strip.height();
    }

    private static int reddish(Screenshot picture) {
        int count = 0;
        for (int y = 0; y < 30; y++) {
            for (int x = 0; x < 300; x++) {
                int rgb = picture.rgb(x, y);
                count += (rgb >> 16 & 255) > (rgb >> 8 & 255) + 70 && (rgb >> 16 & 255) > (rgb & 255) + 70 ? 1 : 0;
            }
        }
        return count;
    }
}
