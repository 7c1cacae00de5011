package dev.livery.bar.gtk;

import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** Tests that share one bar on one sway. Each loads its own configuration, so they also try reloading. */
@Tag("display")
abstract class OnSway {
    static final int RED = 0xff0000;
    static final int GREEN = 0x00ff00;
    static final int BLUE = 0x0000ff;

    static RunningBar bar;
    static Sway sway;

    @BeforeAll
    static void start() {
        TestDesktop desktop = TestDesktop.create().withSway();
        sway = desktop.sway();
        // The keyboard needs a window to go back to.
        desktop.start("foot", "--title=terminal", "sleep", "1d");
        sway.awaitWindow("terminal");
        bar = RunningBar.on(desktop);
    }

    @BeforeEach
    void takeThePointerAway() {
        sway.moveTo(600, 500);
    }

    @AfterAll
    static void stop() {
        bar.close();
    }
}
