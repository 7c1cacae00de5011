package dev.livery.shell.internal.frontend;

import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Layout;

/** The size of a main window that the user has not yet placed. */
public final class FirstSize {
    private static final Bounds UNPLACED =
            Layout.builder().build().windows().getFirst().bounds();

    private FirstSize() {}

    /** Returns a window's bounds, multiplied by the theme's zoom if they are still those of a first layout. */
    public static Bounds zoomed(Bounds bounds, double zoom) {
        return zoom != 1 && bounds.equals(UNPLACED)
                ? Bounds.sized(Math.rint(bounds.width() * zoom), Math.rint(bounds.height() * zoom), false)
                : bounds;
    }
}
