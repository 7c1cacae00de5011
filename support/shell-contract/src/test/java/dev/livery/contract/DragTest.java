package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.contract.Snapshot.Thing;
import java.awt.Point;
import java.awt.Rectangle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("wayland")
class DragTest extends Contract {
    @Test
    void reordersBothWays() {
        user.drag(user.at("tab", "alpha"), user.at(user.sees("tab", "gamma"), 0.9, 0.5));
        user.seesCentre("beta gamma [alpha]");

        user.drag(user.at("tab", "gamma"), user.at(user.sees("tab", "beta"), 0.1, 0.5));
        user.seesCentre("[gamma] beta alpha");
    }

    @Test
    void movesToAnotherGroupWithTheSameView() {
        user.writes("alpha", "kept");

        user.drag(user.at("tab", "alpha"), user.at(user.sees("tab", "output"), 0.1, 0.5));
        user.seesStrips("[files]", "[beta] gamma", "[outline]", "[alpha] output");
        user.drag(user.at("tab", "alpha"), user.at(user.contentOf("beta"), 0.5, 0.5));
        user.seesCentre("beta gamma [alpha]");

        user.sees("field", "alpha", "kept");
        assertThat(user.events()).containsOnlyOnce("created alpha").doesNotContain("disposed alpha");
    }

    @Test
    void aPanelGoesWithItsLastTab() {
        user.drag(user.at("tab", "outline"), user.at(user.contentOf("alpha"), 0.5, 0.5));

        user.seesStrips("[files]", "alpha beta gamma [outline]", "[output]");
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.5", "0.95, 0.5", "0.5, 0.08", "0.5, 0.95"})
    void anEdgeShowsAPreviewAndSplitsThere(double across, double down) {
        Thing content = user.contentOf("alpha");
        Rectangle whole = content.area();
        Point edge = new Point(whole.x + (int) (whole.width * across), whole.y + (int) (whole.height * down));
        Point target = user.at(content, across, down);
        Point sample = user.at(content, across < 0.5 ? 0.02 : across > 0.5 ? 0.7 : 0.2, down < 0.5 ? 0.35 : 0.8);
        int plain = user.screen.pixel(sample.x, sample.y);

        user.carry(user.at("tab", "alpha"), target);
        user.hoversUntil(
                "a preview of that half",
                snapshot -> snapshot.all("preview").stream()
                        .map(Thing::area)
                        .filter(area -> (area.width < area.height) == (across != 0.5))
                        .anyMatch(area -> area.contains(edge) && size(area) < 0.65 * size(whole)));
        user.until("a painted preview", () -> user.screen.pixel(sample.x, sample.y), colour -> colour != plain);
        user.screen.release(1);

        user.seesCentre("[alpha]", "[beta] gamma");
        user.seesNo("preview");
        assertThat(user.groupOf("alpha").area().contains(edge)).isTrue();
        assertThat(size(user.groupOf("alpha").area()))
                .isCloseTo(size(user.groupOf("beta").area()), within(size(whole) / 20));
    }

    @Test
    void escapeCancels() {
        user.carry(user.at("tab", "alpha"), user.at(user.contentOf("alpha"), 0.95, 0.5));
        user.hoversUntil("a preview", snapshot -> !snapshot.all("preview").isEmpty());

        user.keys("Escape");
        user.seesNo("preview");
        user.glide(user.at(user.contentOf("alpha"), 0.5, 0.95));
        user.screen.release(1);

        user.click("tab", "beta");
        user.seesCentre("alpha [beta] gamma");
    }

    @Test
    void aSplitIsResizedAndGoesWithItsLastTab() {
        Rectangle whole = user.groupOf("alpha").area();
        user.keys("ctrl+backslash");
        user.await("a split", snapshot -> snapshot.all("group").size() == 5);
        int before = user.groupOf("alpha").area().width;
        Point divider = divider(":0");

        user.drag(divider, new Point(divider.x + 40, divider.y));
        user.finds(
                "a group 40 px narrower",
                snapshot -> snapshot.around("group", "alpha")
                        .filter(group -> Math.abs(before - 40 - group.area().width) <= 4));

        user.click("close", "alpha");
        user.seesCentre("[beta] gamma");
        assertThat(user.groupOf("beta").area()).isEqualTo(whole);
    }

    @Test
    void eitherSideOfADividerKeepsTheSameSmallestSize() {
        user.keys("ctrl+backslash");
        user.await("a split", snapshot -> snapshot.all("group").size() == 5);
        int left = user.onScreen(user.seesOne("window")).x;

        Point split = divider(":0");
        user.drag(split, new Point(left, split.y));
        int smallest = user.finds(
                        "a narrow group",
                        snapshot -> snapshot.around("group", "beta").filter(group -> group.area().width < 140))
                .area()
                .width;
        Point panel = divider("left");
        user.drag(panel, new Point(left, panel.y));

        assertThat(smallest).isGreaterThan(80);
        user.finds(
                "a panel as narrow",
                snapshot -> snapshot.around("group", "files").filter(group -> group.area().width == smallest));
    }

    @Test
    void aTornOffWindowHasItsGroupsSizeWithinLimits() {
        Rectangle group = user.groupOf("alpha").area();

        tearOff("alpha");

        Rectangle wanted = new Rectangle(Math.clamp(group.width, 480, 720), Math.clamp(group.height, 360, 520));
        user.await(
                "a window of " + wanted.getSize(),
                snapshot -> snapshot.all("window").stream()
                        .anyMatch(window -> window.area().equals(wanted)));
    }

    @Test
    void aTabIsTornOffAndDraggedBack() {
        user.writes("alpha", "kept");

        tearOff("alpha");
        user.seesCentre("[alpha]", "[beta] gamma");
        user.sees("field", "alpha", "kept");
        moveSecondWindowAside();

        dragToTheOtherWindow("alpha", user.at(user.sees("tab", "beta"), 0.1, 0.5));
        user.seesCentre("[alpha] beta gamma");
        user.sees("field", "alpha", "kept");
        assertThat(user.snapshot().all("window")).hasSize(1);
        assertThat(user.events()).containsOnlyOnce("created alpha");
    }

    @Test
    void aSecondWindowTakesTabsAndGivesThemBackWhenClosed() {
        tearOff("alpha");
        user.seesCentre("[alpha]", "[beta] gamma");
        moveSecondWindowAside();

        dragToTheOtherWindow("beta", user.at(user.contentOf("alpha"), 0.5, 0.5));
        user.seesCentre("alpha [beta]", "[gamma]");

        user.hasFocusIn("beta");
        user.keys("alt+F4");
        user.seesCentre("gamma alpha [beta]");
    }

    @Test
    void aTabIsTornOffBesideASecondWindow() {
        tearOff("alpha");
        moveSecondWindowAside();

        user.carry(user.at("tab", "beta"), user.at(user.contentOf("outline"), 0.5, 0.5));
        user.hoversUntil("a preview", snapshot -> !snapshot.all("preview").isEmpty());
        user.glide(new Point(300, 800));
        user.hoversUntil("no preview", snapshot -> snapshot.all("preview").isEmpty());
        user.screen.release(1);

        user.await("a third window", snapshot -> snapshot.all("window").size() == 3);
        user.seesCentre("[alpha]", "[beta]", "[gamma]");
    }

    @Test
    void aDropThatMeansNothingBesideASecondWindowEndsTheDrag() {
        tearOff("alpha");
        moveSecondWindowAside();

        user.carry(user.at("tab", "beta"), user.at(user.contentOf("outline"), 0.5, 0.5));
        user.hoversUntil("a preview", snapshot -> !snapshot.all("preview").isEmpty());
        user.glide(user.at("menu", "Speak"));
        user.hoversUntil("no preview", snapshot -> snapshot.all("preview").isEmpty());
        user.screen.release(1);

        user.click("tab", "gamma");
        user.seesCentre("[alpha]", "beta [gamma]");
        user.writes("gamma", "typed");
        assertThat(user.snapshot().all("window")).hasSize(2);
    }

    @Test
    void aViewThatHasMovedKeepsTheKeyboardAndItsPlaceInTheTabOrder() {
        user.writes("alpha", "before");
        user.keys("ctrl+backslash");
        user.seesCentre("[alpha]", "[beta] gamma");

        user.keys("End", "s");
        user.sees("field", "alpha", "befores");
        user.keys("Tab");
        user.hasFocusIn("output");
    }

    /** A compositor only gives a drag to a program while the button is down, so this waits for the preview. */
    private void dragToTheOtherWindow(String tab, Point to) {
        String from = user.sees("tab", tab).window();
        user.carry(user.at("tab", tab), to);
        user.hoversUntil(
                "a preview in the other window",
                snapshot -> snapshot.all("preview").stream()
                        .anyMatch(preview -> !preview.window().equals(from)));
        user.screen.release(1);
    }

    /** Does what a user would do with the title bar, since a toolkit may open a window anywhere. */
    private void moveSecondWindowAside() {
        user.hasFocusIn("alpha");
        user.windows.resizeActive(400, 200);
        user.windows.moveActive(860, 670);
        user.finds(
                "the smaller window",
                snapshot -> snapshot.around("group", "alpha").filter(group -> group.area().width <= 400));
        user.until("the window to move", () -> user.at("tab", "alpha"), point -> point.x > 860 && point.y > 670);
    }

    private Point divider(String idEnd) {
        Thing divider = user.finds(
                "the divider " + idEnd,
                snapshot -> snapshot.all("divider").stream()
                        .filter(thing -> thing.id().endsWith(idEnd))
                        .findFirst());
        return user.at(divider, 0.5, 0.5);
    }

    private static int size(Rectangle area) {
        return area.width * area.height;
    }
}
