package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("wayland")
class KeyboardTest extends Contract {
    @Test
    void switchesReordersAndClosesTabs() {
        user.keys("ctrl+Tab");
        user.seesCentre("alpha [beta] gamma");
        user.hasFocusIn("beta");
        user.keys("ctrl+shift+Next");
        user.seesCentre("alpha gamma [beta]");
        user.keys("ctrl+shift+Tab");
        user.seesCentre("alpha [gamma] beta");
        user.keys("ctrl+Prior");
        user.seesCentre("[alpha] gamma beta");
        user.keys("ctrl+w");
        user.seesCentre("[gamma] beta");
        user.writes("gamma", "typed");
    }

    @Test
    void theStripIsReachedByTabAndWalkedByArrows() {
        for (int presses = 0;
                presses < 4
                        && user.snapshot()
                                .find("focus", "alpha")
                                .filter(focus -> focus.text().equals("tab"))
                                .isEmpty();
                presses++) {
            List<Snapshot.Thing> before = user.snapshot().all("focus");
            user.keys("shift+Tab");
            user.await("the focus to move", snapshot -> !snapshot.all("focus").equals(before));
        }
        user.sees("focus", "alpha", "tab");

        user.keys("Right");
        user.seesCentre("alpha [beta] gamma");
        user.sees("focus", "beta", "tab");

        user.popsUp(() -> user.keys("Menu"));
        user.keys("Escape");
    }

    @Test
    void visitsEveryGroup() {
        Set<String> visited = new HashSet<>();
        for (int press = 0; press < 4; press++) {
            user.keys("F6");
            visited.add(user.finds(
                            "the focus in a group not among " + visited,
                            snapshot -> snapshot.all("group").stream()
                                    .filter(group -> !visited.contains(group.id())
                                            && snapshot.all("focus").stream().anyMatch(group::holds))
                                    .filter(group ->
                                            visited.size() == 3 || !group.id().equals("documents"))
                                    .findFirst())
                    .id());
        }
        user.writes("alpha", "back");
    }

    @Test
    void splitsResizesAndMaximises() {
        user.keys("ctrl+shift+backslash");
        user.seesCentre("[alpha]", "[beta] gamma");
        user.writes("alpha", "below");
        Rectangle half = user.groupOf("alpha").area();
        assertThat(half.y).isGreaterThan(user.groupOf("beta").area().y);

        user.keys("ctrl+alt+equal");
        user.finds(
                "a taller group",
                snapshot -> snapshot.around("group", "alpha").filter(group -> group.area().height > half.height));

        user.keys("ctrl+shift+m");
        user.seesStrips("[alpha]");
        user.keys("ctrl+shift+m");
        user.seesCentre("[alpha]", "[beta] gamma");
        user.hasFocusIn("alpha");
    }

    @Test
    void tearsOffAndDocksBack() {
        user.runs("Move Tab to New Window");
        user.await("a second window", snapshot -> snapshot.all("window").size() == 2);
        user.writes("alpha", "afar");

        user.runs("Dock Window");
        user.seesCentre("beta gamma [alpha]");
        user.sees("field", "alpha", "afar");
        user.hasFocusIn("alpha");
    }

    @Test
    void walksATree() {
        user.click("row", "file0");
        user.reads("chose file0");

        user.keys("Up", "Right");
        user.sees("row", "child");
        user.keys("Down", "Return");
        user.reads("chose child");

        user.keys("End");
        user.sees("row", "file4999");
    }
}
