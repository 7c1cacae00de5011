package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.function.Supplier;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Works the views of {@link ElementsProduct}, whose numbers are German. */
class ElementsTest extends SharedProduct {
    private static int scenes;

    ElementsTest() {
        super(ElementsProduct.class);
    }

    @Override
    User start() {
        TestDesktop desktop = WindowSystem.gnomeFor(toolkit);
        return new User(desktop, toolkit, desktop.configHome().resolve("elements"), ElementsProduct.class);
    }

    @Override
    void reset() {
        user.screen.focus("Elements");
    }

    @AfterEach
    void theToolkitDidNotComplain() {
        assertThat(errors()).doesNotContain("-CRITICAL", "Gtk-WARNING", "Exception in thread", "CssStyleHelper");
    }

    @Test
    void aFieldIsEmptiedByItsModelBetweenKeysTypedAhead() {
        show("fields", "Draft");
        user.keys("a", "b", "Return", "c", "Return", "d");
        user.reads("added [ab, c]");
        user.sees("field", "Draft", "d");
    }

    @Test
    void aFieldWithAConstantTextKeepsWhatIsTypedThroughRefreshes() {
        show("fields", "Draft");
        user.keys("Tab");
        user.writes("Constant", "one");
        refresh();
        user.screen.type(" two");
        user.sees("field", "Constant", "one two");
    }

    @Test
    void aRefusedKeyLeavesTheCaretWhereItWas() {
        show("fields", "Draft");
        user.keys("Tab", "Tab", "x", "1", "3", "Left", "y", "2");
        user.sees("field", "Digits", "123");
    }

    @Test
    void aTextAreaTakesEnterAndIsLeftByTab() {
        show("fields", "Draft");
        user.click("field", "Notes");
        user.keys("a", "Return", "b", "shift+Tab");
        user.hasFocusIn("Digits");
        user.sees("field", "Notes", "a b");
        user.reads("notes 2");
    }

    @Test
    void aNumberIsReadInTheUsersLocaleAndStepped() {
        show("inputs", "Amount");
        user.keys("ctrl+a", "7", "comma", "5", "Up", "Up", "Down");
        user.reads("number 8.0");
        user.sees("field", "Amount", "8,0|");
    }

    @Test
    void textThatIsNoNumberSaysSoAndLeavesTheValue() {
        show("inputs", "Amount");
        user.keys("ctrl+a", "7", "period", "5", "Tab");
        user.hasFocusIn("Level");
        user.sees("field", "Amount", "7.5|Enter a number like 12,5");
        user.reads("number 5.0");
    }

    @Test
    void aNumberPastItsRangeIsClampedOnLeaving() {
        show("inputs", "Amount");
        user.keys("ctrl+a", "1", "5", "0");
        user.sees("field", "Amount", "150|At most 100,0");
        user.keys("Tab");
        user.sees("field", "Amount", "100,0|");
    }

    @Test
    void aSliderStepsAndStopsWhereItsModelSays() {
        show("inputs", "Amount");
        user.keys("Tab", "Right");
        user.reads("number 6.0");
        user.keys("End");
        user.reads("number 50.0");
        user.sees("slider", "Level", "50");
    }

    @Test
    void radiosAndSwitchesWorkFromTheKeyboard() {
        show("inputs", "Amount");
        user.keys("Tab", "Tab", "Down");
        user.sees("choice", "Size", "Large");
        user.keys("Tab", "space");
        user.sees("check", "Live", "true");
    }

    @Test
    void aCheckBoxKeepsAClickInAViewThatNeverRefreshes() {
        show("inputs", "Amount");
        user.click(user.at(user.sees("check", "Unrefreshed"), 0.02, 0.5), 1, 1);
        user.sees("check", "Unrefreshed", "true");
    }

    @Test
    void aModelThatRefusesAClickWins() {
        show("inputs", "Amount");
        user.click(user.at(user.sees("choice", "Size"), 0.02, 0.82), 1, 1);
        user.sees("choice", "Size", "Large");
        user.click(user.at(user.sees("check", "Locked"), 0.02, 0.5), 1, 1);
        user.reads("asked for false");
        user.sees("check", "Locked", "true");
    }

    @Test
    void theInnermostMenuOpensAfterItsRowIsSelected() {
        show("menus", "apple");
        user.click(user.at("row", "pear"), 3, 1);
        user.sees("item", "Never", "disabled");
        user.click("item", "Say");
        user.reads("said command");
        user.hasFocusIn("pear");
    }

    @Test
    void aContainersMenuOpensBesideItsChildren() {
        show("menus", "apple");
        user.click(user.at("label", "Around"), 3, 1);
        user.click("item", "Outer");
        user.reads("outer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Menu", "shift+F10"})
    void aKeyOpensTheMenu(String key) {
        show("menus", "apple");
        user.keys(key);
        user.click("item", "Inner");
        user.reads("inner");
    }

    @Test
    void aMenuThatThrowsBecomesANotice() {
        show("menus", "apple");
        user.click(user.at("label", "Broken"), 3, 1);
        user.reads("no entries today");
    }

    @Test
    void newWrappersKeepTheWidgetAndTheKeyboard() {
        show("wrappers", "Kept");
        user.screen.type("text");
        user.sees("field", "Kept", "text");
        refresh();
        user.finds(
                "a narrow field",
                snapshot -> snapshot.find("field", "Kept")
                        .filter(field ->
                                field.area().width == 90 && field.text().equals("text")));
        user.hasFocusIn("Kept");
    }

    @Test
    void aDisabledButtonShowsItsTooltipAndTakesNoClick() {
        show("wrappers", "Kept");
        user.click("button", "Off");
        user.click("button", "On");
        user.sees("label", "on");
        assertThat(user.program.lines()).doesNotContain("off");
        assertThat(user.popsUp(() -> user.glide(user.at("button", "Off"))).width)
                .isGreaterThan(30);
    }

    @Test
    void onlyTheMatchingNativeWidgetIsMade() {
        show("wrappers", "Kept");
        user.reads("made for " + toolkit.replace("-wayland", ""));
        assertThat(user.snapshot().says("front-end")).isFalse();
    }

    @Test
    void aFormPutsLabelsBesideItsInputsOrAboveThem() {
        show("forms", "Wide");
        Rectangle wide = user.sees("field", "Wide").area();
        Rectangle narrow = user.sees("field", "Narrow").area();
        Rectangle beside = user.sees("label", "Wide").area();
        Rectangle above = user.sees("label", "Narrow").area();

        assertThat(beside.getMaxX()).isLessThan(wide.x);
        assertThat(beside.getCenterY()).isCloseTo(wide.getCenterY(), Offset.offset(2.0));
        assertThat(above.getMaxY()).isLessThanOrEqualTo(narrow.y);
        assertThat(narrow.width).isEqualTo(180);
    }

    @Test
    void longOptionsAreShortenedToTheirRoom() {
        show("options", "List");

        assertThat(user.sees("choice", "List").area().getMaxX()).isLessThan(640);
        assertThat(user.sees("choice", "Radios").area().getMaxX()).isLessThan(640);
    }

    @Test
    void anErrorGoesWithoutDisturbingTheTyping() {
        show("forms", "Wide");
        user.reads("Wide is needed");
        user.writes("Wide", "abc");
        assertThat(user.snapshot().says("is needed")).isFalse();
    }

    @Test
    void aHiddenPageKeepsItsState() {
        show("containers", "One");
        user.writes("One", "kept");
        user.keys("shift+Tab", "Right");
        user.sees("field", "Two");
        refresh();
        user.sees("pages", "Pages", "1");
        user.keys("Left");
        user.sees("field", "One", "kept");
    }

    @Test
    void aDraggedDividerStaysThroughARefresh() {
        show("containers", "One");
        Thing pages = user.sees("pages", "Pages");
        Point grip = user.at(pages, 1, 0.5);
        user.drag(grip, new Point(grip.x - 100, grip.y));
        user.reads("moved");
        refresh();
        awaitPagesWidth(pages.area().width - 100);
    }

    @Test
    void theKeyboardMovesADivider() {
        show("containers", "One");
        int before = user.sees("pages", "Pages").area().width;
        user.keys("Tab", "Right", "Right");
        awaitPagesWidth(before + 32);
    }

    @Test
    void aCanvasHighlightsAndRunsTheTargetUnderThePointer() {
        show("pictures", null);
        Thing chart = user.sees("canvas", "Chart");
        Rectangle area = user.onScreen(chart);
        user.click(new Point(area.x + 260, area.y + 50), 1, 1);
        user.reads("bar b");
        // Sway's screenshots show the pointer, which hides a part of the bar.
        user.until(
                "a red bar",
                () -> user.picture(chart).boundsOf(ElementsProduct.RED),
                new Rectangle(220, 0, 80, 100)::equals);
    }

    @Test
    void theKeyboardReachesACanvassTargets() {
        show("pictures", null);
        user.click("tab", "scene");
        user.hasFocusIn("Chart");
        user.keys("End", "Left", "Return");
        user.reads("bar a");
    }

    @Test
    void aCanvasFollowsTheDesktop() {
        show("pictures", null);
        Supplier<Integer> ink = () -> user.picture(user.sees("canvas", "Chart")).rgb(50, 50) & 0xff;
        user.until("dark ink", ink, blue -> blue < 100);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        user.until("light ink", ink, blue -> blue > 200);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "default");
        user.until("dark ink again", ink, blue -> blue < 100);
    }

    @Test
    void anImageIsScaledToItsWidthAndAMissingOneSaysWhy() {
        show("pictures", null);
        user.sees("image", "Missing", "missing.png cannot be shown: there is no such file");
        user.until(
                "a flag of 120 by 60",
                () -> user.screen.screenshot().count(ElementsProduct.RED),
                count -> count % (80 * 100) == 120 * 60);
    }

    private void show(String name, String focused) {
        String scene = name + " " + ++scenes;
        user.program.send(scene);
        user.reads(scene + ", refreshed 0");
        if (focused != null) {
            user.hasFocusIn(focused);
        }
    }

    private void refresh() {
        user.program.send("refresh");
        user.reads("refreshed 1");
    }

    private void awaitPagesWidth(int width) {
        user.finds(
                "pages " + width + " wide",
                snapshot -> snapshot.find("pages", "Pages").filter(pages -> pages.area().width == width));
    }
}
