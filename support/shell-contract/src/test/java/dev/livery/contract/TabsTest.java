package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.Screenshot;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("wayland")
class TabsTest extends Contract {
    @Test
    void aViewIsCreatedWhenFirstShownAndOnlyOnce() {
        assertThat(user.events()).contains("created alpha").doesNotContain("created beta");

        user.click("tab", "beta");
        user.seesCentre("alpha [beta] gamma");
        user.click("tab", "alpha");
        user.seesCentre("[alpha] beta gamma");

        assertThat(user.events())
                .containsOnlyOnce("created alpha", "created beta")
                .doesNotContain("created gamma");
    }

    @Test
    void theButtonAndTheMiddleClickCloseAndAKeyReopens() {
        user.click(user.at("tab", "beta"), 2, 1);
        user.seesCentre("[alpha] gamma");
        user.click("close", "alpha");
        user.seesCentre("[gamma]");
        assertThat(user.events()).contains("disposed alpha");

        user.keys("ctrl+shift+t");
        user.seesCentre("[alpha] gamma");
        user.keys("ctrl+shift+t");
        user.seesCentre("alpha [beta] gamma");
    }

    @Test
    void aTabsMenuActsOnThatTab() {
        user.choosesFirst(user.popsUp(() -> user.click(user.at("tab", "gamma"), 3, 1)));

        user.await(
                "gamma to close alone",
                snapshot -> snapshot.find("tab", "gamma").isEmpty()
                        && snapshot.all("tab").size() == 5);
    }

    @Test
    void aPinnedTabStandsFirstAndOutlastsCloseOthers() {
        user.click("tab", "gamma");
        user.seesCentre("alpha beta [gamma]");
        user.runs("Pin Tab");
        user.seesCentre("[gamma] alpha beta");

        user.click("tab", "beta");
        user.runs("Close Other Tabs");
        user.seesCentre("gamma [beta]");
    }

    @Test
    void aDirtyTabIsMarkedAndAsksBeforeClosing() {
        user.screen.moveTo(0, 0);
        Screenshot clean = user.picture(user.sees("tab", "alpha"));
        int background = clean.commonestColor();
        user.writes("alpha", "x");
        user.await(
                "a star in the title",
                snapshot -> snapshot.all("window").getFirst().window().equals("*alpha - Contract"));
        user.until(
                "a mark on the tab",
                () -> user.picture(user.sees("tab", "alpha")).count(background),
                count -> count != clean.count(background));

        user.keys("ctrl+w");
        user.click("button", "Keep");
        user.seesNo("overlay");
        user.sees("field", "alpha", "x");

        user.keys("ctrl+w");
        user.hasFocusIn("Discard");
        user.keys("Return");
        user.seesCentre("[beta] gamma");
    }

    @Test
    void theOverflowListReachesTabsThatDoNotFit() {
        open(12);
        assertThat(user.snapshot().find("tab", "alpha")).isEmpty();

        user.choosesFirst(user.popsUp(() -> user.click("overflow", "documents")));

        user.reads("This is alpha");
        assertThat(user.groupOf("alpha")
                        .area()
                        .contains(user.sees("tab", "alpha").area()))
                .isTrue();
    }

    @Test
    void manyTabsAreSearched() {
        open(200);

        user.click("overflow", "documents");
        user.picks("Go to a tab", "document117", "document117");

        user.reads("This is document117");
        user.sees("tab", "document117");
    }

    @Test
    void aHiddenStripGivesItsRoomToTheView() {
        int before = user.contentOf("alpha").area().height;

        user.runs("Tab Strip");
        user.seesCentre("");
        user.finds(
                "a taller view",
                snapshot -> snapshot.around("content", "alpha").filter(content -> content.area().height > before));

        user.keys("ctrl+Tab");
        user.reads("This is beta");
        user.runs("Tab Strip");
        user.seesCentre("alpha [beta] gamma");
    }

    @Test
    void aDoubleClickMaximisesAndRestores() {
        Rectangle before = user.groupOf("alpha").area();

        user.click(user.at("tab", "alpha"), 1, 2);
        user.seesStrips("[alpha] beta gamma");
        assertThat(user.groupOf("alpha").area().width).isCloseTo(TestProduct.WIDTH, within(8));

        user.click(user.at("tab", "alpha"), 1, 2);
        user.seesCentre("[alpha] beta gamma");
        assertThat(user.groupOf("alpha").area()).isEqualTo(before);
    }

    @Test
    void aPanelIsResizedByItsDividerAndKeepsItsSizeWhileCollapsed() {
        Thing panel = user.groupOf("files");
        Point divider = user.at(
                user.finds(
                        "the left divider",
                        snapshot -> snapshot.all("divider").stream()
                                .filter(thing -> thing.id().equalsIgnoreCase("left"))
                                .findFirst()),
                0.5,
                0.5);
        Predicate<Snapshot> wider = snapshot -> snapshot.around("group", "files")
                .filter(group -> Math.abs(group.area().width - panel.area().width - 60) <= 4)
                .isPresent();

        user.drag(divider, new Point(divider.x + 60, divider.y));
        user.await("a panel 60 px wider", wider);

        user.keys("ctrl+b");
        user.seesStrips("[alpha] beta gamma", "[outline]", "[output]");
        user.keys("ctrl+b");
        user.await("the same width again", wider);
    }

    @Test
    void aTitleIsNeverTakenForMarkup() {
        user.program.send("open <b>R&B</b>_1");

        user.seesCentre("alpha beta gamma [<b>R&B</b>_1]");
    }

    private void open(int count) {
        user.program.send(IntStream.rangeClosed(1, count)
                .mapToObj(i -> "open document" + i)
                .collect(Collectors.joining("\n")));
        user.reads("This is document" + count);
        user.sees("tab", "document" + count);
    }
}
