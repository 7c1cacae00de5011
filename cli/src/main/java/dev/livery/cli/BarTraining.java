package dev.livery.cli;

import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.run.Bar;
import dev.livery.cli.bar.Foreground;
import java.io.IOException;
import java.util.ServiceLoader;

/** The bar's start-up, run for its caches. The script gives it a bus of its own, and no display. */
final class BarTraining {
    private static final int SHOWN_MILLIS = 2000;
    private static final int MAX_WAITS = 10;

    private BarTraining() {}

    /** No bar runs, but a refusal travels the same way as an answer. */
    static void control() {
        BarMain.run("bar", "toggle", "bar");
        BarMain.run("bar", "show", "bar");
    }

    /** With no hidden display, the cache still holds all but the widgets. */
    static void bar() throws IOException {
        Bar.preloadClasses();
        try {
            ServiceLoader.load(Frontend.class).findFirst().ifPresent(Frontend::useHiddenDisplay);
        } catch (IllegalStateException e) {
            System.err.println(e.getMessage());
        }
        Thread.ofPlatform().daemon().start(BarTraining::quitOnceShown);
        BarMain.run("bar");
    }

    private static void quitOnceShown() {
        try {
            // Recording is slow, and the providers must have had their turn.
            for (int i = 0; i < MAX_WAITS && BarMain.run("bar", "get", "data.cpu.percent") != 0; i++) {
                Thread.sleep(SHOWN_MILLIS / 4);
            }
            Thread.sleep(SHOWN_MILLIS);
        } catch (InterruptedException _) {
            // It ends early, which only leaves the cache less complete.
        }
        // The cache is written as the process ends, which the bar's own hook would cut short.
        Foreground.quit();
    }
}
