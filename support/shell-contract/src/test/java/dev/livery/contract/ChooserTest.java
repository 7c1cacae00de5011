package dev.livery.contract;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Under sway the portal's dialog does not hear the test's Escape. */
@Tag("x11")
class ChooserTest extends Contract {
    @Test
    void aCancelledChooserAnswersWithNoFile() {
        user.program.send("show save");
        user.screen.focus("Save File");

        user.await("the answer", snapshot -> {
            user.keys("Escape");
            return snapshot.says("outcome []");
        });
    }
}
