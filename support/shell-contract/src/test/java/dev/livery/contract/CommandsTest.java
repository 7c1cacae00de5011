package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("wayland")
class CommandsTest extends Contract {
    @Test
    void menuToolbarShortcutAndSearchRunOneCommandWithTheirPayloads() {
        user.keys("ctrl+alt+s");
        user.reads("said <>");

        user.click("button", "Say");
        user.reads("said <toolbar>");

        user.choosesFirst(user.popsUp(() -> user.click("menu", "Speak")));
        user.reads("said <menu>");

        user.keys("ctrl+k");
        user.writes("Search", "a&b");
        user.reads("said <a&b>");
    }

    @Test
    void aDropDownGivesItsOptionsPayload() {
        Rectangle list = user.popsUp(() -> user.click("choice", "Speed"));
        user.click(new Point(list.x + list.width / 2, list.y + list.height * 7 / 10), 1, 1);

        user.reads("said <fast>");
        user.sees("choice", "Speed", "Fast");
    }

    @Test
    void aDisabledCommandRunsFromNowhere() {
        user.sees("button", "Fire", "disabled");
        user.keys("F8");
        user.click("button", "Fire");
        user.click("button", "Arm");
        user.sees("button", "Fire", "");
        assertThat(user.events()).doesNotContain("fired");

        user.choosesFirst(user.popsUp(() -> user.click("menu", "Launch")));
        user.reads("fired");
        user.sees("button", "Fire", "disabled");
        assertThat(user.events()).containsOnlyOnce("fired");
    }

    @Test
    void f10OpensTheMenusAndEscapeGivesTheKeyboardBack() {
        List<String> windows = user.topLevels();

        user.popsUp(() -> user.keys("F10"));
        user.keys("Escape");

        user.until("the menu to close", user::topLevels, windows::containsAll);
        user.writes("alpha", "back");
    }

    @Test
    void thePaletteMatchesFuzzilyAndGivesTheKeyboardBack() {
        user.keys("ctrl+shift+p");
        user.picks("Run a command", "saysmth", "Say Something");

        user.reads("said <>");
        user.writes("alpha", "back");
    }

    @Test
    void escapeDismissesThePalette() {
        user.keys("ctrl+shift+p");
        user.seesOne("overlay");
        user.keys("Escape");
        user.seesNo("overlay");
    }

    @Test
    void aClickOutsideDismissesThePaletteAndGoesNoFurther() {
        user.keys("ctrl+shift+p");
        user.seesOne("overlay");
        user.click(user.at(user.groupOf("files"), 0.1, 0.5), 1, 1);
        user.seesNo("overlay");
        assertThat(user.snapshot().says("chose"))
                .as("the click went through the scrim")
                .isFalse();
    }

    @Test
    void thePaletteTakesAClickOnARow() {
        user.keys("ctrl+shift+p");
        user.click("row", "Arm");
        user.sees("button", "Fire", "");
    }

    @Test
    void keysAreReboundInAFileWhileRunning() throws IOException {
        Path keys = user.desktop.write(user.folder.resolve("keys.toml").toString(), "say = \"Ctrl+W\"\nsai = \"F2\"\n");
        try {
            user.reads("no such command");
            user.keys("ctrl+w");

            user.reads("said <>");
            user.seesCentre("[alpha] beta gamma");
        } finally {
            Files.delete(keys);
        }
        user.await("the key to close tabs again", snapshot -> {
            user.keys("ctrl+w");
            return snapshot.find("tab", "alpha").isEmpty();
        });
    }

    @Test
    void aFailureBecomesANoticeThatCanBeDismissed() {
        user.keys("F9");
        user.reads("R&B <live>");
        expectErrorsSoFar();

        user.click("button", "Dismiss");
        user.await("the notice to go", snapshot -> !snapshot.says("R&B <live>"));
    }
}
