package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.Screenshot;
import dev.livery.theme.Rgba;
import java.util.List;
import org.junit.jupiter.api.Test;

class DialogsTest extends Contract {
    @Test
    void enterConfirmsOnlyValidContentAndTheKeyboardReturns() {
        shows("export", "Name");
        user.sees("button", "OK", "disabled");
        user.keys("Return");
        user.writes("Name", "july");
        user.sees("button", "OK", "");
        user.keys("Return");

        user.reads("outcome confirmed july 0");
        user.hasFocusIn("alpha");
    }

    @Test
    void tabGoesRoundTheDialog() {
        shows("export", "Name");
        for (String next : List.of("Format", "Header", "Cancel", "Name")) {
            user.keys("Tab");
            user.hasFocusIn(next);
        }
        user.keys("shift+Tab");
        user.hasFocusIn("Cancel");
        user.keys("Return");

        user.reads("outcome dismissed");
    }

    @Test
    void escapeClosesADropDownBeforeTheDialog() {
        shows("export", "Name");
        int windows = user.topLevels().size();
        user.popsUp(() -> user.click("choice", "Format"));
        user.keys("Escape");
        user.until("the list to close", user::topLevels, shown -> shown.size() == windows);
        user.click("field", "Name");
        user.writes("Name", "a");
        user.keys("Escape");

        user.reads("outcome dismissed");
    }

    @Test
    void enterInADropDownOnlyChooses() {
        shows("export", "Name");
        user.writes("Name", "a");
        int windows = user.topLevels().size();
        user.popsUp(() -> user.click("choice", "Format"));
        user.keys("Down", "Return");
        user.until("the list to close", user::topLevels, shown -> shown.size() == windows);
        user.sees("choice", "Format", "TSV");
        user.click("button", "OK");

        user.reads("outcome confirmed a 1");
    }

    @Test
    void aListKeepsEnterAndLeavesCtrlEnter() {
        shows("list", "First");
        user.keys("Return");
        user.reads("outcome First");
        user.keys("ctrl+Return");

        user.reads("outcome confirmed");
    }

    @Test
    void aCellsEditorGetsEscapeAndEnterFirst() {
        user.program.send("show table");
        user.sees("button", "OK");
        user.keys("Down", "F2", "x", "Escape", "F2", "y", "Return");
        user.reads("outcome edited y");
        user.keys("Escape");

        user.reads("outcome dismissed");
    }

    @Test
    void textThatIsNoNumberKeepsTheDialogOpenAndGetsTheKeyboard() {
        shows("form", "Copies");
        user.keys("ctrl+a", "x", "Return", "Tab");
        user.hasFocusIn("Note");
        user.click("button", "OK");
        user.hasFocusIn("Copies");
        user.keys("ctrl+a", "7", "Return");
        user.reads("outcome confirmed  7");
    }

    @Test
    void multiLineTextKeepsEnterAndLeavesCtrlEnter() {
        shows("form", "Copies");
        user.keys("Tab", "a", "Return", "b", "ctrl+Return");
        user.reads("outcome confirmed a b");
    }

    @Test
    void aSwitchReportsBeforeTheNextKey() {
        shows("form", "Copies");
        user.keys("Tab", "Tab", "space", "Return");
        user.reads("outcome confirmed stapled");
    }

    @Test
    void aClickBesideTheDialogLosesNothing() {
        shows("export", "Name");
        user.click(user.at(user.seesOne("window"), 0.05, 0.8), 1, 1);

        user.writes("Name", "kept");
    }

    @Test
    void wrappedTextIsShownWholeAndTheDefaultButtonHasTheKeyboard() {
        shows("words", "OK");
        Thing words = user.finds(
                "the words",
                snapshot -> snapshot.all("label").stream()
                        .filter(label -> label.id().startsWith("Some words"))
                        .findFirst());

        assertThat(words.area().getMaxY()).isLessThan(user.sees("button", "OK").area().y);
    }

    @Test
    void tallContentScrollsToTheKeyboardAndTheButtonsStay() {
        shows("tall", "Column 0");
        user.keys("shift+Tab", "shift+Tab", "shift+Tab");
        user.hasFocusIn("Column 59");
        Thing ok = user.sees("button", "OK");

        assertThat(ok.area().getMaxY()).isLessThan(TestProduct.HEIGHT);
        user.await(
                "the last column above the buttons",
                snapshot -> snapshot.find("check", "Column 59")
                        .filter(last -> last.area().getMaxY() <= ok.area().y)
                        .isPresent());
    }

    @Test
    void wideContentScrollsToTheKeyboard() {
        shows("wide", "Step 0");
        user.keys("shift+Tab", "shift+Tab", "shift+Tab");
        user.hasFocusIn("Step 19");

        user.await(
                "the last step on the card",
                snapshot -> snapshot.find("button", "Step 19")
                        .filter(snapshot.all("overlay").getFirst()::holds)
                        .isPresent());
    }

    @Test
    void aFailedTaskGivesItsCauseInTheColourOfAnError() {
        user.program.send("show missing");
        Thing notice = user.sees("label", "Reading failed: absent.csv: no such file or folder");

        user.until("a red bar", () -> user.picture(notice), DialogsTest::isReddish);
    }

    @Test
    void theStatusBarCancelsATask() {
        user.program.send("show endless");
        user.click("button", "Cancel Counting");

        user.reads("outcome cancelled");
    }

    private void shows(String dialog, String focus) {
        user.program.send("show " + dialog);
        user.hasFocusIn(focus);
    }

    private static boolean isReddish(Screenshot picture) {
        Rgba fill = Rgba.rgb(picture.commonestColor());
        return fill.red() > fill.green() + 8 && fill.red() > fill.blue() + 8;
    }
}
