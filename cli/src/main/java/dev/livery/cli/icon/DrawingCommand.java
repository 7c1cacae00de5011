package dev.livery.cli.icon;

import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Logs;
import dev.livery.cli.console.Subcommand;

/** The base of the icon commands that draw. */
abstract class DrawingCommand extends Subcommand {
    @Override
    public final Integer call() {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new Failure(
                    "drawing icons is not in this image, which has no Java2D; the workbench's images draw them");
        }
        // Java2D would connect to the X server that DISPLAY names, and fail if that is gone.
        System.setProperty("java.awt.headless", "true");
        Logs.printAsNotes();
        return run();
    }

    /** Does the command's work and returns its exit status. */
    abstract int run();
}
