package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Tables and lists. The probe has a {@code column} for each title in view, with its indicator as the text, and a {@code
 * cell} for each text in view, which may be {@code selected} and {@code current}. The editor is the field {@code cell}.
 */
class TableTest extends SharedProduct {
    private static final List<String> NAMES = List.of("Oslo", "Bern", "Lima", "Cairo");
    private static final String TWO_LINES = "two\u200B\u21B5lines and a tab";

    private static int scenes;

    TableTest() {
        super(TableProduct.class);
    }

    @Override
    User start() {
        TestDesktop desktop = WindowSystem.desktopFor(toolkit);
        return new User(desktop, toolkit, desktop.configHome().resolve("tables"), TableProduct.class);
    }

    @Override
    void reset() {
        expectErrorsSoFar();
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(errors()).doesNotContain("-CRITICAL", "Gtk-WARNING", "Exception in thread", "javafx.scene.Css");
    }

    @Test
    void thePointerSelectsOneMoreAndARange() {
        show("visits");
        user.click("cell", "Bern");
        user.sees("cell", "Bern", "selected current");
        clickHolding("ctrl", "31");
        user.reads("selected [Bern, Cairo] in 1");
        clickHolding("shift", "Lima");
        user.reads("selected [Lima, Cairo] in 0");
        user.sees("cell", "Bern", "");
    }

    @Test
    void aTitleSortsThreeWaysAndTheSelectionFollows() {
        show("visits");
        user.keys("Down", "shift+Down");
        user.click("column", "Visits");
        user.sees("column", "Visits", "ascending");
        seesNames("Lima", "Bern", "Cairo", "Oslo");
        user.sees("cell", "Oslo", "selected");
        user.sees("cell", "Cairo", "");
        user.click("column", "Visits");
        user.sees("column", "Visits", "descending");
        seesNames("Oslo", "Cairo", "Bern", "Lima");
        user.click("column", "Visits");
        user.sees("column", "Visits", "");
        seesNames("Oslo", "Bern", "Lima", "Cairo");
    }

    @Test
    void theKeyboardSortsAndResizes() {
        show("visits");
        int width = user.sees("column", "Name").area().width;
        user.keys("alt+Down", "alt+Right");
        user.sees("column", "Name", "descending");
        seesNames("Oslo", "Lima", "Cairo", "Bern");
        seesWidth("Name", width + 16);
    }

    @Test
    void aDraggedWidthOutlastsARefreshAndSortsNothing() {
        show("visits");
        Thing note = user.sees("column", "Note");
        Point edge = user.at(note, 0.997, 0.5);
        user.carry(edge, new Point(edge.x - 100, edge.y));
        user.hoversUntil("a narrower column", snapshot -> hasWidth(snapshot, "Note", note.area().width - 100));
        user.screen.release(1);
        user.keys("Down");
        user.reads("selected [Oslo]");
        seesWidth("Note", note.area().width - 100);
        user.sees("column", "Note", "");
    }

    @Test
    void enterCommitsAndEscapeCancels() {
        show("visits");
        user.keys("Right", "F2");
        user.writes("cell", "77");
        user.keys("Escape");
        user.hasFocusIn("Rows");
        user.sees("cell", "120");
        user.keys("Return");
        user.writes("cell", "78");
        user.keys("Return");
        user.sees("cell", "78", "selected current");
        user.hasFocusIn("Rows");
    }

    @Test
    void anEditOutlastsAFilterAndIsCommittedBeforeSaving() {
        show("visits");
        user.click(user.at("cell", TWO_LINES), 1, 2);
        user.hasFocusIn("cell");
        user.keys("End", "shift+Return", "x");
        user.sees("field", "cell", "two\u21B5lines\u21E5and a tab\u21B5x");
        user.program.send("filter Bern");
        seesNames("Bern");
        user.keys("y", "ctrl+s");
        user.reads("saved two\\r\\nlines\\tand a tab\\r\\nxy");
    }

    @Test
    void anEditIsCommittedWhenTheKeyboardLeaves() {
        show("visits");
        user.keys("Right", "F2");
        user.writes("cell", "64");
        user.click("field", "Other");
        user.sees("cell", "64");
        user.hasFocusIn("Other");
    }

    @Test
    void aDoubleClickActivatesWhatCannotBeEdited() {
        show("visits");
        user.click(user.at("cell", "Lima"), 1, 2);
        user.reads("opened Lima");
    }

    @Test
    void rowsAreEquallyHighAndAFarMarkIsKeptInView() {
        show("visits");
        user.sees("cell", TWO_LINES);
        assertThat(user.snapshot().all("cell").stream()
                        .map(cell -> cell.area().height)
                        .distinct())
                .hasSize(1);
        user.program.send("filter needle");
        seesMark("cell");
    }

    @Test
    void theMenuKnowsTheClickedRowAndColumn() {
        show("visits");
        user.keys("Down", "shift+Down");
        user.choosesFirst(user.popsUp(() -> user.click(user.at("cell", "120"), 3, 1)));
        user.reads("menu for [Oslo, Bern] in 1");
        user.choosesFirst(user.popsUp(() -> user.click(user.at("cell", "Cairo"), 3, 1)));
        user.reads("menu for [Cairo] in 0");
    }

    @Test
    void theMenuKeyIsForTheCurrentRow() {
        show("visits");
        user.choosesFirst(user.popsUp(() -> user.keys("shift+F10")));
        user.reads("menu for [Oslo] in 0");
    }

    @Test
    void anotherProgramPastesWhatWasCopied() {
        show("visits");
        user.keys("Down", "shift+Down", "ctrl+c", "Right");
        user.reads("selected [Oslo, Bern] in 1");
        assertThat(user.windows.clipboard().replace("\r", ""))
                .isEqualTo("Oslo\t120\t'=SUM(A1)\nBern\t9\t\"two\nlines\tand a tab\"");
    }

    @Test
    void aMillionRowsAreReachedAndSelected() {
        show("million");
        user.keys("End");
        user.sees("cell", "r999999c0", "selected current");
        user.keys("ctrl+a");
        user.reads("selected 1000000 in 0");
        user.click(user.at("cell", "r999995c1"), 4, 15);
        Thing above = user.finds(
                "rows further up",
                snapshot -> snapshot.all("cell").stream()
                        .findFirst()
                        .filter(cell -> cell.id().compareTo("r999980") < 0));
        assertThat(above.text()).isEqualTo("selected");
        user.keys("Up");
        user.sees("cell", "r999998c0", "selected current");
        user.click("cell", "r999997c2");
        user.reads("selected [r999997] in 2");
    }

    @Test
    void theLastOfHundredsOfColumnsIsEditedFromTheKeyboard() {
        show("wide");
        user.keys("ctrl+Right", "Left");
        user.sees("cell", "r0c498", "selected current");
        user.until("the selection's colour", () -> colorOf("r0c497"), color -> color != colorOf("r2c497"));
        user.keys("F2");
        user.writes("cell", "far");
        assertThat(user.sees("field", "cell").holds(user.sees("cell", "r0c498")))
                .isTrue();
        user.keys("Return", "ctrl+Left");
        user.reads("r0c498 is far");
        user.sees("cell", "r0c0", "selected current");
    }

    @Test
    void aTreeExpandsByKeyAndByArrow() {
        show("tree");
        user.keys("Right", "Down", "Down");
        user.sees("cell", "ay", "selected current");
        Point start = user.at(user.sees("cell", "b"), 0, 0.5);
        user.click(new Point(start.x + 16, start.y), 1, 1);
        user.sees("cell", "bx");
        user.keys("Left", "Left");
        user.sees("cell", "a", "selected current");
        user.await("a's children gone", snapshot -> snapshot.find("cell", "ax").isEmpty());
    }

    @Test
    void anEmptyTableSaysSo() {
        show("empty");
        user.reads("No visits yet");
    }

    @Test
    void aCellThatThrowsIsANoticeAndTheRestShows() {
        show("broken");
        user.sees("cell", "12");
        user.sees("cell", "#ERROR");
        user.reads("by zero");
        user.runs("Dismiss Notices");
    }

    @Test
    void aListReportsItsSelectionAndKeepsItThroughASort() {
        show("list");
        user.click("row", "Oslo");
        user.keys("Down");
        user.reads("selected Bern");
        int before = user.sees("row", "Bern").area().y;
        user.program.send("reverse");
        user.await(
                "the new order",
                snapshot -> snapshot.find("row", "Bern")
                        .filter(row -> row.area().y > before)
                        .isPresent());
        user.hasFocusIn("Bern");
        user.keys("Down");
        user.reads("selected Oslo");
    }

    @Test
    void aListsMenuKnowsTheClickedRow() {
        show("list");
        user.choosesFirst(user.popsUp(() -> user.click(user.at("row", "Lima"), 3, 1)));
        user.reads("menu for Lima");
    }

    @Test
    void aListKeepsAFarMarkInView() {
        show("list");
        user.program.send("filter needle");
        seesMark("row");
    }

    private void show(String scene) {
        String token = "#" + ++scenes;
        user.program.send("show " + scene + " " + token);
        user.sees("label", token);
        user.screen.focus(TableProduct.TITLE);
        user.await(
                "the keyboard in the rows",
                snapshot -> snapshot.all("focus").stream()
                        .anyMatch(focus -> !focus.id().equals("Other")));
    }

    private void seesNames(String... names) {
        user.await(
                "the rows " + List.of(names),
                snapshot -> snapshot.all("cell").stream()
                        .map(Thing::id)
                        .filter(NAMES::contains)
                        .toList()
                        .equals(List.of(names)));
    }

    private void seesWidth(String column, int width) {
        user.await(column + " at a width of " + width, snapshot -> hasWidth(snapshot, column, width));
    }

    private static boolean hasWidth(Snapshot snapshot, String column, int width) {
        return snapshot.find("column", column)
                .filter(title -> Math.abs(title.area().width - width) <= 3)
                .isPresent();
    }

    /** Waits for yellow in the long note's place. */
    private void seesMark(String kind) {
        user.finds(
                "a mark",
                snapshot -> snapshot.all(kind).stream()
                        .filter(thing -> thing.id().contains("needle"))
                        .filter(thing -> {
                            Screenshot picture = user.picture(thing);
                            return IntStream.range(0, picture.width())
                                            .map(x -> picture.rgb(x, picture.height() / 2))
                                            .filter(rgb -> (rgb >> 16 & 0xff) - (rgb & 0xff) > 60)
                                            .count()
                                    > 10;
                        })
                        .findFirst());
    }

    private int colorOf(String cell) {
        return user.picture(user.sees("cell", cell)).commonestColor();
    }

    private void clickHolding(String modifier, String cell) {
        Point point = user.at("cell", cell);
        user.windows.holding(modifier, () -> user.click(point, 1, 1));
    }
}
