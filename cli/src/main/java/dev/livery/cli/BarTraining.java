package dev.livery.cli;

import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.run.Bar;
import dev.livery.cli.bar.Foreground;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** The bar's start-up, run for its caches. The script gives it a bus of its own, and no display. */
final class BarTraining {
    private static final int SHOWN_MILLIS = 2000;
    private static final int MAX_WAITS = 10;

    /** Goes before the default bar, and adds the widgets that other configurations start with and that one does not. */
    private static final String MORE_WIDGETS = """
            local ui = require("lush").ui
            local name_windows = ui.windows
            function ui.windows(list)
              list[#list + 1] = ui.window({ position = "bottom", root = ui.centerbox({ children = {
                ui.label({ bind = "data.cpu.percent", format = "{value}%", class_bind = "data.cpu.state", tooltip = "Load" }),
                ui.clock({ format = "%a %d %b %H:%M:%S" }),
                ui.popover({ children = { ui.button({ text = "Today" }), ui.calendar({}) } }),
              } }) })
              name_windows(list)
            end
            """;

    private BarTraining() {}

    /** No bar runs, but a refusal travels the same way as an answer. */
    static void control() {
        BarMain.run("bar", "toggle", "bar");
        BarMain.run("bar", "show", "bar");
    }

    /** With no hidden display, the cache still holds all but the widgets. */
    static void bar(Path scratch) throws IOException {
        Bar.preloadClasses();
        try {
            ServiceLoader.load(Frontend.class).findFirst().ifPresent(Frontend::useHiddenDisplay);
        } catch (IllegalStateException e) {
            System.err.println(e.getMessage());
        }
        Files.writeString(scratch, MORE_WIDGETS + Bar.defaultConfiguration());
        Thread.ofPlatform().daemon().start(BarTraining::quitOnceShown);
        BarMain.run("bar", "-c", scratch.toString());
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
